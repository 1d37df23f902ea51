// Whatever `convert` is given, as a table. Text streams through; any other format is read whole.

import type { Clock } from '../../clock';
import type { Notice } from '../../notice';
import { fileNotice, inFile, refuseFile } from '../file-notices';
import { MAX_POINTS_MIB, type ReadOptions } from '../findings/format';
import { notice as pointNotice } from '../findings/notices';
import { type Container, SNIFF_BYTES, sniff } from '../points/sniff';
import { openTable, type Table, type TableSource } from '../table';
import type { Axes } from '../table/axes';
import { chunksOf, fromLatin1, joinBytes, toUtf8 } from '../text/bytes';
import { csvCell } from '../text/spreadsheet';
import { some } from '../wording';
import { notice } from './notices';

/** `crs` is the grid or the frame that is converted from. */
export type InputOptions = ReadOptions & TableSource;

export interface Input {
  table: Table;
  /** How it was read. */
  notes: Notice[];
  /** Where the table was made from points, and its lines mean nothing to the user: the name of each line's point. */
  idAt?: (line: number) => string;
  /** How many points could not be read. */
  leftOut: number;
}

/** A pipe need not be waited for after a whole line of a table, or one of any format with a long number in it. */
const TELLING_LINE = /^(?!\W*([{[<]|(0|999)\s*\n)|PK)[^\n]*\n|(\d{5}|\d[.,°]\s?\d\d)[^\n]*\n/;
const GEOJSON_TYPE =
  /"type"\s*:\s*"(Feature|(Multi)?(Point|LineString|Polygon)"|GeometryCollection)|"features"\s*:/;

/** The latin-1 text of UTF-16 and UTF-32 has zeros between its characters. */
const roughText = (bytes: Uint8Array): string =>
  fromLatin1(bytes.subarray(0, SNIFF_BYTES)).replaceAll('\0', '');

async function readHead(chunks: AsyncIterator<Uint8Array>, isLive: boolean): Promise<Uint8Array> {
  let head: Uint8Array = new Uint8Array();
  while (head.length <= SNIFF_BYTES && !(isLive && TELLING_LINE.test(roughText(head)))) {
    const chunk = await chunks.next();
    if (chunk.done) break;
    head = joinBytes([head, chunk.value]);
  }
  return head;
}

/** JSON lines are a table. So is what looks like GT, where the user has said how the table is written. */
function containerOf(head: Uint8Array, axes: Axes, options: InputOptions): Container {
  const container = sniff(head, options);
  if (container === 'geojson') return GEOJSON_TYPE.test(roughText(head)) ? container : 'csv';
  return container === 'gt' && (!axes.isGrid || options.separator) ? 'csv' : container;
}

async function readWhole(chunks: AsyncIterable<Uint8Array>, name: string): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_POINTS_MIB * 2 ** 20)
      refuseFile(name, pointNotice('points-too-large', { mebibytes: MAX_POINTS_MIB }));
    // The source may use its buffer again.
    pieces.push(new Uint8Array(chunk));
  }
  return joinBytes(pieces);
}

async function openSheet(bytes: Uint8Array, axes: Axes, options: InputOptions): Promise<Input | undefined> {
  const [{ openArchive }, { chooseSheet, isWorkbook }] = await Promise.all([
    import('../archive/zip'),
    import('../archive/sheet-table'),
  ]);
  const archive = openArchive(bytes, options.name);
  if (!isWorkbook(archive)) return undefined;
  const sheet = await chooseSheet(archive, axes, options);
  const table = await openTable(chunksOf(sheet.bytes), axes, sheet.options);
  return {
    table,
    notes: [...table.notes, ...sheet.notices.map((inner) => inFile(options.name, inner))],
    leftOut: 0,
  };
}

async function openPoints(bytes: Uint8Array, axes: Axes, options: InputOptions): Promise<Input> {
  const { name, columns } = options;
  const { readDesign } = await import('../points/read');
  // Here heights in another system are converted or refused, and not dropped.
  const { points, objects, notices, format, declared } = await readDesign(bytes, axes, {
    ...options,
    geoid: undefined,
  });
  const passed =
    objects.length > 0
      ? [notice('convert-objects-passed', { names: some(objects.map((object) => object.name)) })]
      : [];
  if (points.length === 0) refuseFile(name, fileNotice('points-none', { causes: some(passed) }));

  // Beside longitude and latitude, a third coordinate may be above the ellipsoid, and Z leaves that open.
  const height = axes.isGrid || declared.heightSystem ? 'height' : 'Z';
  const hasHeights = points.some((point) => point.height !== null);
  const cellsOf = (cells: (string | number | null)[]): string =>
    cells
      .filter((_, index) => hasHeights || index !== 3)
      .map((cell) => csvCell(String(cell ?? ''), /[",\t]|^[#/]/))
      .join();
  const oneLine = (text: string): string => text.replace(/[\r\n]+/g, ' ');
  const lines = points.map((point) =>
    cellsOf([oneLine(point.id), point.easting, point.northing, point.height, oneLine(point.code)]),
  );
  const header = cellsOf(['id', axes.names.east, axes.names.north, height, 'code']);
  const text = toUtf8([header, ...lines].join('\n'));
  const table = await openTable(chunksOf(text), axes, { name, columns, separator: ',', decimalMark: '.' });
  table.declared.heightSystem = declared.heightSystem;

  const inners = notices.map(({ values }) => (values as { inner: Notice }).inner);
  const lost = inners.find(({ code }) => code === 'points-left-out')?.values as
    { causes: { count: number } } | undefined;
  return {
    table,
    notes: [
      notice('convert-read-points', { format, count: points.length }),
      ...notices.filter((_, index) => inners[index].code !== 'height-third-coordinate'),
      ...passed.map((inner) => inFile(name, inner)),
    ],
    idAt: (line) => points[line - 2].id,
    leftOut: lost?.causes.count ?? 0,
  };
}

/** @param clock Given for a pipe, whose first rows are not kept waiting for more. */
export async function openInput(
  source: AsyncIterable<Uint8Array>,
  axes: Axes,
  options: InputOptions,
  clock?: Clock,
): Promise<Input> {
  const iterator = source[Symbol.asyncIterator]();
  const head = await readHead(iterator, clock !== undefined);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  const container = containerOf(head, axes, options);
  if (container === 'csv') {
    const table = await openTable(chunks(), axes, options, clock);
    return { table, notes: table.notes, leftOut: 0 };
  }
  const bytes = await readWhole(chunks(), options.name);
  return (
    (container === 'zip' ? await openSheet(bytes, axes, options) : undefined) ??
    openPoints(bytes, axes, options)
  );
}
