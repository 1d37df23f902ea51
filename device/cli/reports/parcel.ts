import type { Parcel } from '../../../src/field/parcel/measure';
import { degreesMinutesSeconds } from '../panel/lines';
import { asColumns } from './listing';

/** Of a degree: 0.00004″. */
const ANGLE_DECIMALS = 8;

function jsonl({ notices, ...parcel }: Parcel, decimals: number): string {
  const round = (name: string, value: unknown): unknown => {
    if (typeof value !== 'number') return value;
    const isDirection = name === 'azimuth' || name === 'gridBearing';
    return isDirection ? Number(value.toFixed(ANGLE_DECIMALS)) % 360 : Number(value.toFixed(decimals));
  };
  return `${JSON.stringify({ ...parcel, warnings: notices.map(({ code }) => code) }, round)}\n`;
}

function text(
  { crs, gridArea, ellipsoidArea, groundArea, perimeter, sides }: Parcel,
  decimals: number,
): string {
  const area = (value: number | null): string => (value === null ? 'unknown' : `${value.toFixed(2)} m²`);
  const length = (value: number | null): string =>
    value === null ? 'unknown' : `${value.toFixed(decimals)} m`;
  const direction = (value: number | null): string =>
    value === null ? 'unknown' : degreesMinutesSeconds(value).slice(1).replace('360°', '0°');
  const totals = [
    [`Area in ${crs}`, area(gridArea)],
    ['Area on the ellipsoid', area(ellipsoidArea)],
    ['Area on the ground', area(groundArea)],
    ['Perimeter in the grid', length(perimeter)],
  ];
  const rows = sides.map((side) => [
    `${side.from}–${side.to}`,
    direction(side.gridBearing),
    length(side.length),
    direction(side.azimuth),
    length(side.groundDistance),
  ]);
  return `${asColumns(totals)}\n${asColumns([['Side', 'Grid bearing', 'Grid length', 'True azimuth', 'Ground length'], ...rows])}`;
}

export const PARCEL_FORMATS = { text, jsonl };
