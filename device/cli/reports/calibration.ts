// A calibration in words.

import { calibrate, type Calibration, type ControlPoint } from '../../../src/survey/calibration';
import { distanceBetween } from '../../../src/survey/design-point';
import { signed } from '../panel/lines';
import { asColumns } from './listing';

// More than a wrong frame explains: the old datums lie up to 300 m off, and are turned by seconds.
const FAR_METRES = 1000;
const FAR_DEGREES = 0.5;

const BLUNDERS = { horizontal: 'position', vertical: 'height', both: 'position and height' };

export function calibrationTable({ similarity, residuals, sigma }: Calibration, crs: string): string {
  const { from, to, rotation, scale, heightOffset, reach } = similarity;
  const metres = (value: number | null): string => signed(value, 4);
  const spread = (value: number | null): string => (value === null ? 'unchecked' : `${value.toFixed(4)} m`);
  const parameters = [
    ['Grid', crs],
    ['Centre', `E ${to.easting.toFixed(4)}  N ${to.northing.toFixed(4)}, reach ${reach.toFixed(0)} m`],
    ['Shift', `E ${metres(to.easting - from.easting)}  N ${metres(to.northing - from.northing)} m`],
    ['Rotation', `${signed(rotation, 7)}° (${signed(rotation * 3600, 2)}") clockwise`],
    ['Scale', `${scale.toFixed(8)} (${signed((scale - 1) * 1e6, 1)} ppm)`],
    ['Height', heightOffset === null ? 'not calibrated' : `${metres(heightOffset)} m`],
    ['Sigma', `horizontal ${spread(sigma.horizontal)}, vertical ${spread(sigma.vertical)}`],
  ];
  const aligned = (cells: string[]): string[] => cells.map((cell) => cell.padStart(9));
  const rows = residuals.map(({ id, east, north, height, blunder }) => [
    id,
    ...aligned([east, north, height].map(metres)),
    blunder ? `BLUNDER in ${BLUNDERS[blunder]}, left out` : '',
  ]);
  const heading = ['Residual', ...aligned(['east', 'north', 'height']), ''];
  return `${asColumns(parameters)}\n${asColumns([heading, ...rows])}`;
}

/** One or two points fit their mirror image as well, but it lies far from where they were measured. */
function looksSwapped(control: ControlPoint[], { similarity, faults }: Calibration): boolean {
  const swapped = calibrate(
    control.map((point) => ({
      ...point,
      known: { easting: point.known.northing, northing: point.known.easting },
    })),
  );
  const isNear = ({ from, to }: Calibration['similarity']): boolean => distanceBetween(from, to) < FAR_METRES;
  if (isNear(swapped.similarity) && !isNear(similarity)) return true;
  return faults.includes('horizontal') && swapped.faults.length === 0;
}

/** Why the fit must not be used, and the way out; undefined if it may. */
export function describeFault(calibration: Calibration, control: ControlPoint[]): string | undefined {
  const { faults, similarity } = calibration;
  const ways = 'measure more points, --exclude the one in doubt';
  if (looksSwapped(control, calibration)) {
    return 'easting and northing look swapped in one of the files; name their columns in a header';
  }
  if (faults.includes('horizontal')) {
    return `the positions hold a blunder that cannot be singled out, or are all poor; ${ways}, or raise --sigma`;
  }
  if (faults.includes('scale')) {
    return `the scale is ${similarity.scale.toFixed(4)}, which no grid in metres has; check the ids and the units`;
  }
  if (faults.includes('vertical')) {
    return `the heights hold a blunder that cannot be singled out, or are all poor; ${ways}, raise --sigma, or give --no-heights`;
  }
}

/** What the user of a sound fit should know. */
export function cautions({ similarity, residuals, sigma }: Calibration): string[] {
  const { from, to, rotation, heightOffset } = similarity;
  const notes = residuals.flatMap(({ id, blunder }) =>
    blunder
      ? [`${id} is a blunder in ${BLUNDERS[blunder]}, and that is left out of the fit; check the point`]
      : [],
  );
  if (residuals.length === 1) notes.push('one point gives a shift only, and nothing checks it');
  else if (sigma.horizontal === null)
    notes.push('two points always fit, so nothing checks them; measure four');
  else if (heightOffset !== null && sigma.vertical === null)
    notes.push('one height alone gives the offset, and nothing checks it');
  if (distanceBetween(from, to) > FAR_METRES || Math.abs(rotation) > FAR_DEGREES) {
    notes.push(
      "the known points lie far off or turned, which is right only in a site's own grid; else check --crs",
    );
  }
  return notes;
}
