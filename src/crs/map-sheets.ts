// Finland's map sheets (JHS 154), which are laid out on ETRS-TM35FIN.

import { GridfixError } from '../errors';

/** The edges are in ETRS-TM35FIN metres. A border belongs to the sheet east or north of it. */
export interface MapSheet {
  readonly name: string;
  /** 200000 for 1:200,000. */
  readonly scale: number;
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** A way to cut a sheet. The parts' labels run from south to north, column by column from the west. */
interface Division {
  readonly scale: number;
  readonly rows: number;
  readonly labels: readonly string[];
}

const ROWS = 'KLMNPQRSTUVWX';
const COLUMNS = '23456';
/** Five columns of 192 km, of which number 5 starts at the central meridian, and thirteen rows of 96 km. */
const WHOLE: MapSheet = {
  name: '',
  scale: NaN,
  west: -76_000,
  south: 6_570_000,
  east: 884_000,
  north: 7_818_000,
};

const divisions = (): Division[] => [
  {
    scale: 200_000,
    rows: ROWS.length,
    labels: [...COLUMNS].flatMap((column) => [...ROWS].map((row) => row + column)),
  },
  ...[100_000, 50_000, 25_000].map((scale) => ({ scale, rows: 2, labels: [...'1234'] })),
  { scale: 10_000, rows: 2, labels: [...'ABCDEFGH'] },
  { scale: 5000, rows: 2, labels: [...'1234'] },
];

function partsOf(
  { name, west, south, east, north }: MapSheet,
  { scale, rows, labels }: Division,
): MapSheet[] {
  const width = ((east - west) * rows) / labels.length;
  const height = (north - south) / rows;
  return labels.map((label, index) => {
    const corner = { west: west + width * Math.floor(index / rows), south: south + height * (index % rows) };
    return { name: name + label, scale, ...corner, east: corner.west + width, north: corner.south + height };
  });
}

/** Goes down through the scales for as long as some part fits. */
function descend(fits: (sheet: MapSheet) => boolean): MapSheet[] {
  const sheets: MapSheet[] = [];
  for (const division of divisions()) {
    const part = partsOf(sheets.at(-1) ?? WHOLE, division).find(fits);
    if (!part) break;
    sheets.push(part);
  }
  return sheets;
}

/** The six sheets that hold an ETRS-TM35FIN point, from 1:200,000 to 1:5,000. None if it is outside them. */
export function mapSheetsAt(easting: number, northing: number): MapSheet[] {
  // A record's null would otherwise count as easting 0, which is on a sheet.
  if (typeof easting !== 'number') return [];
  return descend(
    ({ west, south, east, north }) =>
      easting >= west && easting < east && northing >= south && northing < north,
  );
}

/** The sheet of a name such as `L4133B3`, in any letter case. `L4133L` and `L4133R` are the halves of `L4133`. */
export function findMapSheet(name: string): MapSheet {
  const wanted = String(name).replace(/\s/g, '').toUpperCase();
  const nearest = descend((sheet) => wanted.startsWith(sheet.name)).at(-1);
  const halves =
    nearest?.scale === 25_000 ? partsOf(nearest, { scale: 25_000, rows: 1, labels: ['L', 'R'] }) : [];
  const sheet = [nearest, ...halves].find((candidate) => candidate?.name === wanted);
  if (sheet) return sheet;
  throw new GridfixError(
    'invalid-option',
    `"${name}" is not a map sheet; give a name such as L4, L41, L413, L4133, L4133B or L4133B3, from K2 to X6`,
  );
}
