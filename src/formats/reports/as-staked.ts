// The as-staked report: one row for each time that a point was stored.

import { distanceBetween, type StakedDesign } from '../../survey/design-point';
import { fixed } from '../findings/format';
import { csvCell, inertCell } from '../text/spreadsheet';
import { printable } from '../../printable';
import {
  currentPoints,
  isWithinTolerance,
  isWithinVerticalTolerance,
  onLine,
  placedDesignOf,
} from '../job/verdict';
import type { StoredPoint } from '../job/records';

/** A number is metres. */
type Cell = string | number | boolean | null | undefined;

const cutOf = ({ design, height }: StoredPoint): number => (height ?? NaN) - (design?.height ?? NaN);

/** A cell that needs the design's place. */
const withPlace =
  (cellOf: (point: StoredPoint, design: StakedDesign) => Cell) =>
  (point: StoredPoint): Cell => {
    const design = placedDesignOf(point);
    return design && cellOf(point, design);
  };

const COLUMNS: Record<string, (point: StoredPoint, isSuperseded: boolean) => Cell> = {
  id: ({ id }) => id,
  code: ({ code }) => code,
  designId: ({ design }) => design?.id,
  designEasting: (point) => placedDesignOf(point)?.easting,
  designNorthing: (point) => placedDesignOf(point)?.northing,
  designHeight: ({ design }) => design?.height,
  easting: ({ easting }) => easting,
  northing: ({ northing }) => northing,
  height: ({ height }) => height,
  differenceEast: withPlace(({ easting }, design) => easting - design.easting),
  differenceNorth: withPlace(({ northing }, design) => northing - design.northing),
  distance: withPlace(distanceBetween),
  cut: cutOf,
  tolerance: (point) => placedDesignOf(point)?.tolerance,
  withinTolerance: withPlace(isWithinTolerance),
  station: (point) => onLine(point)?.station,
  offset: (point) => onLine(point)?.offset,
  quality: ({ quality }) => quality,
  override: ({ override }) => override.join(' '),
  warnings: ({ warnings }) => warnings.join(' '),
  superseded: (_, isSuperseded) => isSuperseded,
  recomputed: ({ recomputed }) => recomputed === true,
  time: ({ time }) => time,
  epochs: ({ epochs }) => String(epochs),
  spreadHorizontal: ({ spread }) => spread.horizontal,
  spreadVertical: ({ spread }) => spread.vertical,
  antennaHeight: ({ antennaHeight }) => antennaHeight,
  crs: ({ crs }) => crs,
  receiverFrame: ({ receiverFrame }) => receiverFrame,
  shift: ({ shift }) => shift,
  heightSource: ({ heightSource }) => heightSource,
  site: ({ site }) => site,
  purpose: ({ purpose }) => purpose,
  verticalTolerance: ({ design }) => design?.verticalTolerance,
  withinVerticalTolerance: isWithinVerticalTolerance,
  note: ({ note }) => note,
  designName: (point) => onLine(point)?.name ?? point.design?.surface?.name,
  designStation: (point) => onLine(point)?.aimStation,
  designOffset: (point) => onLine(point)?.aimOffset,
  surface: ({ design }) => design?.surface?.name,
  layerThickness: ({ design }) => design?.surface?.thickness,
};

export function asStakedReport(points: readonly StoredPoint[], decimals: number): string {
  const spell = (cell: Cell): string => {
    if (typeof cell !== 'number') return inertCell(printable(String(cell ?? '')));
    return Number.isNaN(cell) ? '' : fixed(cell, decimals);
  };
  const current = new Set(currentPoints(points));
  const rows = points.map((point) =>
    Object.values(COLUMNS).map((cellOf) =>
      spell(cellOf(point, point.purpose !== 'check' && !current.has(point))),
    ),
  );
  const lineOf = (cells: string[]): string => `${cells.map((cell) => csvCell(cell, /[",\n\r]/)).join()}\n`;
  return [Object.keys(COLUMNS), ...rows].map(lineOf).join('');
}
