import type { Line } from '../../../src/crs/lines';
import { degreesMinutesSeconds } from '../panel/lines';
import { asColumns, asJsonLines } from './listing';

/** `misclosure` is the measured grid distance less that between the two given points. */
export type LineResult = Line & { misclosure: number };

type Field = Exclude<keyof LineResult, 'crs' | 'warnings'>;
type Unit = 'metres' | 'direction' | 'angle' | 'seconds' | 'ratio';

const FIELDS: [Field, Unit, label: string][] = [
  ['toEasting', 'metres', 'To easting'],
  ['toNorthing', 'metres', 'To northing'],
  ['gridDistance', 'metres', 'Grid distance'],
  ['ellipsoidDistance', 'metres', 'Ellipsoid distance'],
  ['groundDistance', 'metres', 'Ground distance'],
  ['slopeDistance', 'metres', 'Slope distance'],
  ['misclosure', 'metres', 'Misclosure'],
  ['gridBearing', 'direction', 'Grid bearing'],
  ['azimuth', 'direction', 'Azimuth'],
  ['convergence', 'angle', 'Convergence'],
  ['arcToChord', 'seconds', 'Arc-to-chord'],
  ['backAzimuth', 'direction', 'Back azimuth'],
  ['backConvergence', 'angle', 'Back convergence'],
  ['backArcToChord', 'seconds', 'Back arc-to-chord'],
  ['lineScale', 'ratio', 'Line scale'],
  ['combinedScale', 'ratio', 'Combined scale'],
];

/** Null if unknown. A direction that rounds to a full turn is 0. */
function rounded(value: number, unit: Unit, decimals: number): number | null {
  if (Number.isNaN(value)) return null;
  const result = Number(value.toFixed(decimals));
  return unit === 'direction' ? result % 360 : result;
}

const decimalsOf = (unit: Unit, ofMetres: number): number => (unit === 'metres' ? ofMetres : 12);

function jsonl(line: LineResult, decimals: number): string {
  const numbers = FIELDS.map(([field, unit]): [Field, number | null] => [
    field,
    rounded(line[field], unit, decimalsOf(unit, decimals)),
  ]);
  return asJsonLines([{ crs: line.crs, ...Object.fromEntries(numbers), warnings: line.warnings }]);
}

function csv(line: LineResult, decimals: number): string {
  const cells = FIELDS.map(([field, unit]) => {
    const places = decimalsOf(unit, decimals);
    return rounded(line[field], unit, places)?.toFixed(places) ?? '';
  });
  const header = [...FIELDS.map(([field]) => field), 'warnings'];
  return `${header.join(',')}\n${[...cells, line.warnings.join(' ')].join(',')}\n`;
}

function panelCells(value: number, unit: Unit, decimals: number): string[] {
  const fixed = (number: number, places: number): string =>
    (rounded(number, unit, places) ?? 0).toFixed(places);
  if (Number.isNaN(value)) return ['unknown'];
  if (unit === 'metres') return [`${fixed(value, decimals)} m`];
  if (unit === 'seconds') return [`${fixed(value * 3600, 3)}″`];
  if (unit === 'ratio') return [fixed(value, 10), `${fixed((value - 1) * 1e6, 2)} ppm`];
  const [degrees, sexagesimal] = [`${fixed(value, 8)}°`, degreesMinutesSeconds(value)];
  if (unit === 'angle') return [degrees, sexagesimal];
  const gon = (Number((value / 0.9).toFixed(5)) % 400).toFixed(5);
  return [degrees, sexagesimal.slice(1).replace('360°', '0°'), `${gon} gon`];
}

function panel(line: LineResult, decimals: number): string {
  const shown = FIELDS.filter(([field]) => field !== 'misclosure' || !Number.isNaN(line.misclosure));
  return asColumns(shown.map(([field, unit, label]) => [label, ...panelCells(line[field], unit, decimals)]));
}

export const LINE_FORMATS = { panel, jsonl, csv };
