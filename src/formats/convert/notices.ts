import { noticesOf } from '../../notice';
import type { Axes } from '../table/axes';
import { type ColumnLabel, counted, describeRanges, listed, quote, type Some, titled } from '../wording';

type Column = { column: ColumnLabel };

export interface LostRow {
  isBeyondModel: boolean;
  /** The source's, if the row lies outside its area. */
  outside: Axes | null;
  target: string | null;
}

export const PHRASES = {
  'convert-renamed': ({ changes }: { changes: [string, string][] }) =>
    `kept ${changes.map(([given, name]) => `"${given}" as ${name}`).join(', ')}, since the name is taken`,
  'convert-read-points': ({ format, count }: { format: string; count: number }) =>
    `read ${counted(count, 'point')} as ${format}: their names, positions, heights and codes, and no other data`,
  'convert-objects-passed': ({ names }: { names: Some<string> }) =>
    `its lines, alignments and surfaces are not converted: ${listed(names, quote)}`,
  'convert-respelt': ({ title }: { title: string }) =>
    `the numbers of "${title}" are written with decimal points`,
  'convert-lost': ({ isBeyondModel, outside }: LostRow) =>
    `it is ${isBeyondModel ? 'outside the model of this shift' : 'too far outside the area'}, so its coordinates are left empty` +
    (outside ? `; ${describeRanges(outside)}` : ''),
  'convert-mixed-datums': ({ grid }: { grid: string }) =>
    `its ellipsoidalHeight is on the datum of ${grid}; convert it from that grid`,
  'convert-no-height': () => 'there is no height to convert; choose its column',
  'convert-only-ellipsoidal': ({ column, system }: Column & { system: string }) =>
    `${titled(column)} is taken as above the ellipsoid, so no height is in ${system}; choose it as the height, or use a geoid`,
  'convert-other-heights': ({ column, named, assumed }: Column & { named: string; assumed: string }) =>
    `${titled(column)} is in ${named}, but would be taken as ${assumed}; convert its heights from ${named}`,
  'convert-height-unclear': ({ column }: Column) =>
    `it is ambiguous whether ${titled(column)} is above the ellipsoid or above sea level; choose which`,
  'convert-height-assumed': ({ column }: Column) =>
    `if ${titled(column)} is above the ellipsoid, choose it as the ellipsoidal height`,
};

export const notice = noticesOf(PHRASES);
