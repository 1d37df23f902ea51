import assert from 'node:assert/strict';
import { createProjector, GridfixError, identifySystem, listSystems } from '../../src';

const BASE =
  'GEOGCS["KKJ",DATUM["D_KKJ",SPHEROID["International_1924",6378388.0,297.0]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
const METRE = 'LENGTHUNIT["metre",1]';

/** Written by hand, after the two standards. */
export const seeds = [
  BASE,
  `PROJCS["zone",${BASE},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",3500000.0],PARAMETER["Central_Meridian",27.0],UNIT["Meter",1.0]],VERTCS["N60",UNIT["Meter",1.0]]`,
  `COMPOUNDCRS["both",PROJCRS["Sur",BASEGEOGCRS["old",DATUM["Ocotepeque 1935",ELLIPSOID["Clarke 1866",6378206.4,294.978698213898,${METRE}]]],` +
    'CONVERSION["Sur",METHOD["Lambert Conic Conformal (1SP)"],PARAMETER["Latitude of natural origin",9,ANGLEUNIT["degree",0.0174532925199433]],' +
    'PARAMETER["Longitude of natural origin",-83.6666666666667],PARAMETER["Scale factor at natural origin",0.99995696],' +
    `PARAMETER["False easting",500000,${METRE}],PARAMETER["False northing",327987.436]],CS[Cartesian,2],AXIS["(X)",east,${METRE}]],VERTCRS["DACR52 height"]]`,
  'ETRS89 / GK25FIN + N2000 height',
  '+init=epsg:3903 +no_defs',
  'urn:ogc:def:crs:EPSG::3067',
];

const FRAMES = listSystems().flatMap(({ id, kind }) => (kind === 'frame' ? id : []));

export function fuzz(bytes: Buffer): void {
  let identity;
  try {
    identity = identifySystem(bytes.toString());
  } catch (error) {
    assert(error instanceof GridfixError && error.message.startsWith('this WKT '), error as Error);
    assert(error.message.length < 500 && !/[\r\n]/.test(error.message), 'the refusal is no short line');
  }
  if (identity && !FRAMES.includes(identity.id)) assert.equal(createProjector(identity.id).id, identity.id);
}
