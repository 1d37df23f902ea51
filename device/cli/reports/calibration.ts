// A calibration in words.

import { BLUNDERS } from '../../../src/field/site-notices';
import type { Calibration } from '../../../src/survey/calibration';
import { signed } from '../panel/lines';
import { asColumns } from './listing';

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
