import type { Fix, FixStep } from '../fix';
import { Angle } from '../geodesy/angles';
import { isRtk } from '../nmea/quality';
import { FRAME_ASSUMED, NO_SEPARATION } from '../warnings';
import { findFrame, findNamedGrid } from './catalogue';
import { countryOf, normalId } from './systems';
import { type Conversion, createConversion } from './conversion';
import { Passage } from './passage';
import { anyUtmZone, ITRF2020, utmIdAt } from './global';
import { nationalGeoid, requireGeoidOf } from './heights';
import { checkOptionsApply } from './route';
import type { Frame, Grid, RouteOptions } from './types';

export interface LocatorOptions extends RouteOptions {
  /** A grid's id, `epsg:<code>`, `utm` for the zone of the first fix, or a PROJ string. */
  crs: string;
  /**
   * The frame that the receiver's positions are in. The default, `auto`, takes RTK fixes to be in the grid's
   * own (for an old datum, its modern one) and all others in ITRF2020, and warns `frame-assumed`.
   */
  receiverFrame?: string;
}

/** The ways from one receiver frame to the grid, with and without a known epoch. */
interface Ways {
  readonly grid: Grid;
  readonly dated: Conversion;
  readonly undated: Conversion;
}

function createWays(frame: Frame, grid: Grid, options: RouteOptions): Ways {
  const [dated, undated] = [true, false].map((isDated) => createConversion(frame, grid, options, isDated));
  return { grid, dated, undated };
}

/** Where the grid is of no country, a national geoid is the only hint of the base station's. */
function baseStationFrame(grid: Grid, { geoid }: RouteOptions): Frame {
  if (countryOf(grid)) return grid.frame.modern ?? grid.frame;
  return nationalGeoid(geoid)?.frame ?? ITRF2020;
}

/** The step from a receiver's position and heights to the grid's. All option errors are thrown here. */
export function createLocator(options: LocatorOptions): FixStep {
  const { crs, receiverFrame = 'auto', geoid } = options;
  const gridFor = (id: string, frame: Frame): Grid =>
    normalId(id) === 'utm' ? anyUtmZone(frame) : findNamedGrid(id, frame);
  const declared = normalId(receiverFrame) === 'auto' ? undefined : findFrame(receiverFrame);
  const otherFrame = declared ?? ITRF2020;
  const firstGrid = gridFor(crs, otherFrame);
  const rtkFrame = declared ?? baseStationFrame(firstGrid, options);
  checkOptionsApply(otherFrame, firstGrid, options);
  requireGeoidOf(crs, geoid);

  let needsZone = false;
  let rtk: Ways;
  let other: Ways;
  function aimAt(id: string): void {
    other = createWays(otherFrame, gridFor(id, otherFrame), options);
    rtk = rtkFrame === otherFrame ? other : createWays(rtkFrame, gridFor(id, rtkFrame), options);
    needsZone = other.grid.id === 'utm';
  }
  aimAt(crs);

  const passage = new Passage();
  const latitude = new Angle();
  const last: { conversion?: Conversion; epoch: number } = { conversion: undefined, epoch: NaN };

  function convert(fix: Fix, conversion: Conversion): void {
    const antennaHeight = Number.isNaN(fix.antennaHeight) ? 0 : fix.antennaHeight;
    passage.latitude = fix.latitude;
    passage.longitude = fix.longitude;
    passage.ellipsoidalHeight = fix.receiverEllipsoidalHeight - antennaHeight;
    passage.seaHeight = fix.receiverAltitude - antennaHeight;
    conversion.apply(passage);
  }

  /** The point scale times R / (R + h), with the Gaussian mean radius R = b / W². */
  function fillCombinedScale(fix: Fix, { frame: { ellipsoid } }: Grid, { shift }: Conversion): void {
    const { a, f } = ellipsoid;
    latitude.degrees = fix.latitude;
    latitude.resolve();
    const b = a * (1 - f);
    const w2 = 1 - f * (2 - f) * latitude.sin * latitude.sin;
    // Without h the altitude stands in, at 1 ppm for each 6 m of geoid. So it does on the grids of the
    // plane methods, whose old networks were reduced to sea level.
    const isPlane = shift === 'polynomial' || shift === 'triangulation';
    const height = isPlane && !Number.isNaN(passage.seaHeight) ? passage.seaHeight : passage.height;
    fix.combinedScale = (passage.scale * b) / (b + height * w2);
    if (Number.isNaN(fix.receiverEllipsoidalHeight) && Number.isNaN(fix.receiverAltitude))
      fix.combinedScale = NaN;
  }

  function apply(fix: Fix): void {
    if (needsZone && Math.abs(fix.latitude) <= 90 && Math.abs(fix.longitude) <= 180) {
      aimAt(utmIdAt(fix.latitude, fix.longitude));
    }
    const ways = (fix.isOnBase ?? isRtk(fix.quality)) ? rtk : other;
    const conversion = Number.isNaN(fix.epoch) ? ways.undated : ways.dated;
    passage.epoch = fix.epoch;
    convert(fix, conversion);

    fix.crs = ways.grid.id;
    fix.easting = passage.easting;
    fix.northing = passage.northing;
    fix.convergence = passage.convergence;
    fix.scale = passage.scale;
    fillCombinedScale(fix, ways.grid, conversion);
    fix.ellipsoidalHeight = passage.ellipsoidalHeight;
    // Whoever asks for a geoid never gets the receiver's altitude in its place.
    if (geoid && !passage.isFromGeoid) passage.seaHeight = NaN;
    fix.height = passage.seaHeight;
    fix.heightSource = Number.isNaN(fix.height) ? null : geoid ? geoid.name : 'receiver';
    fix.receiverFrame = conversion.frame;
    fix.shift = conversion.shift;
    fix.shiftAccuracy = passage.accuracy;
    fix.warningBits |= passage.warningBits | (declared ? 0 : FRAME_ASSUMED);
    if (geoid && Number.isNaN(fix.receiverEllipsoidalHeight)) fix.warningBits |= NO_SEPARATION;
    fix.frameJump = NaN;
    // The same position goes the old way too, so that the receiver's own movement is not counted.
    // It is written out here: a function that runs so seldom is not compiled, and would allocate.
    if (last.conversion !== conversion && last.conversion && last.conversion.frame !== conversion.frame) {
      passage.epoch = last.epoch;
      convert(fix, last.conversion);
      const east = fix.easting - passage.easting;
      const north = fix.northing - passage.northing;
      fix.frameJump = Math.sqrt(east * east + north * north);
    }
    last.conversion = conversion;
    last.epoch = fix.epoch;
  }

  return { apply };
}
