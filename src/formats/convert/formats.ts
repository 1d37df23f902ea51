import { csvCell, inertCell } from '../text/spreadsheet';
import { readNumeral } from '../table/numbers';
import { POSITION_DECIMALS } from '../records/columns';
import { CSV_SPELLING, json, JSON_SPELLING } from '../records/formats';
import { createRowWriter, type RowWriter, type Spelling } from '../records/row-writer';
import { printable } from '../../printable';
import type { Columns, ConvertedRow, KeptColumn } from './columns';

export interface TableFormat {
  head: string;
  row: RowWriter<ConvertedRow>;
  tail: string;
}

export interface FormatContext {
  /** A file gets a cell's control characters as they came; a terminal would obey them. */
  isTerminal: boolean;
  /** Where a row goes on a web map. */
  place: (row: ConvertedRow) => { latitude: number; longitude: number };
}

const COMMA_NUMBER = /^[+-]?[\d. \u00a0\u202f]*,\d+$/;
/** One that a JSON reader gives back with every digit. */
const JSON_NUMBER = /^-?(?=[\d.]{1,16}$)(0|[1-9]\d{0,14})(\.\d+)?$/;
const LINE_FEED = 10;

function cellOf(cells: string[], { index, kind }: KeptColumn): string {
  const cell = cells[index] ?? '';
  const isRespelt = kind === 'comma-numbers' && COMMA_NUMBER.test(cell) && readNumeral(cell);
  return isRespelt ? cell.replace(/[^\d,-]/g, '').replace(',', '.') : cell;
}

/** Writes a row's cells with commas between them. */
function cellsWriter(
  { kept, results }: Columns,
  spelling: Spelling,
  spell: (cell: string, column: KeptColumn) => string,
  keyOf: (name: string) => string,
): RowWriter<ConvertedRow> {
  const keys = kept.map(({ name }) => keyOf(name));
  const before = (name: string): string => (name === results[0].name ? '' : ',') + keyOf(name);
  const writeResults = createRowWriter(results, { ...spelling, before });
  return (out, converted) => {
    let text = '';
    for (let at = 0; at < kept.length; at++)
      text += `${keys[at]}${spell(cellOf(converted.row.cells, kept[at]), kept[at])},`;
    out.text(text);
    writeResults(out, converted);
  };
}

function csv(columns: Columns, { isTerminal }: FormatContext): TableFormat {
  const spell = (text: string): string => csvCell(inertCell(isTerminal ? printable(text) : text));
  const write = cellsWriter(columns, CSV_SPELLING, spell, () => '');
  return {
    head: `${[...columns.kept, ...columns.results].map(({ name }) => spell(name)).join(',')}\n`,
    row(out, row) {
      write(out, row);
      out.byte(LINE_FEED);
    },
    tail: '',
  };
}

function membersWriter(columns: Columns): RowWriter<ConvertedRow> {
  const spell = (cell: string, { kind }: KeptColumn): string =>
    cell === '' ? 'null' : kind !== 'text' && JSON_NUMBER.test(cell) ? cell : json(cell);
  return cellsWriter(columns, JSON_SPELLING, spell, (name) => `${json(name)}:`);
}

function jsonl(columns: Columns): TableFormat {
  const write = membersWriter(columns);
  return {
    head: '',
    row(out, row) {
      out.text('{');
      write(out, row);
      out.text('}\n');
    },
    tail: '',
  };
}

/** RFC 7946: the geometry is longitude and latitude, and the grid's coordinates are properties. */
function geojson(columns: Columns, { place }: FormatContext): TableFormat {
  const write = membersWriter(columns);
  let separator = '';
  return {
    head: '{"type":"FeatureCollection","features":[\n',
    row(out, row) {
      const { longitude, latitude } = place(row);
      const coordinates = [longitude, latitude].map((angle) => angle.toFixed(POSITION_DECIMALS)).join();
      const geometry = Number.isNaN(latitude) ? 'null' : `{"type":"Point","coordinates":[${coordinates}]}`;
      out.text(`${separator}{"type":"Feature","geometry":${geometry},"properties":{`);
      separator = ',';
      write(out, row);
      out.text('}}\n');
    },
    tail: ']}\n',
  };
}

export const TABLE_FORMATS = { csv, jsonl, geojson };
