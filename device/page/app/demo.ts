// The simulator as a receiver, and the made-up job that shows it off.

import { createLoader } from '../../../src/field/georeference';
import { simulatorSource } from '../../../src/field/simulate/source';
import { squareIn } from '../../../src/field/simulate/square';
import type { Goal } from '../../../src/field/simulate/walk';
import type { FieldSession } from '../../../src/field/types';
import { toUtf8 } from '../../../src/formats/text/bytes';
import type { Source } from '../../../src/link/source';
import { appModels } from './app-models';

const MADE_UP_POINTS = `id,easting,northing,height,code
1,327040.000,6822795.000,110.200,corner
2,327046.000,6822795.000,110.200,corner
3,327046.000,6822803.000,110.200,corner
4,327040.000,6822803.000,110.200,corner
5,327035.000,6822799.000,109.850,manhole
`;

export async function setUpDemo(session: FieldSession): Promise<void> {
  if (session.state().setup) return;
  await session.changeSetup({ crs: 'tm35fin', receiverFrame: 'euref-fin', antennaHeight: 2 });
  await session.importPoints(toUtf8(MADE_UP_POINTS), 'made-up-points.csv');
}

/** A simulated surveyor who walks wherever the session guides, and stands there. */
export async function followingSimulator(session: FieldSession): Promise<Source> {
  const setup = session.state().setup!;
  let goal: Goal = session.designPoints[0] ?? squareIn(setup.crs)[0];
  const { options } = await createLoader(appModels)(setup);
  const site = setup.site ?? undefined;
  const source = simulatorSource({ ...options, site, antennaHeight: setup.antennaHeight, route: () => goal });
  return {
    ...source,
    async open(context) {
      const link = await source.open(context);
      const stopFollowing = session.addSink({
        fix(fix) {
          const { easting, northing, stake } = fix.toRecord();
          if (!stake || easting === null || northing === null) return;
          goal = {
            easting: easting + stake.deltaEast,
            northing: northing + stake.deltaNorth,
            height: stake.designHeight,
          };
        },
      });
      return { chunks: link.chunks, close: () => link.close().finally(stopFollowing) };
    },
  };
}
