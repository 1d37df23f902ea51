import type { Fix } from '../../fix';
import { SECONDS_PER_DAY } from '../../nmea/calendar';
import { type Warning, warningCodes } from '../../warnings';
import { type ByteWriter, Literal } from './byte-writer';
import type { Column } from './columns';

/** How a format spells a row. */
export interface Spelling {
  /** What goes before a column's value. */
  before(name: string): string;
  unknown: string;
  /** What stands around a time. */
  quote: string;
  text(value: string): string;
  warnings(codes: Warning[]): string;
}

export type RowWriter<Row> = (out: ByteWriter, row: Row) => void;

const COLON = 58;
const POINT = 46;

/** Writes the columns of a row, each with what goes before it. */
export function createRowWriter<Row>(columns: Column<Row>[], spelling: Spelling): RowWriter<Row> {
  const cells = columns.map((column) => cellWriter(column, spelling));
  return (out, row) => {
    for (let index = 0; index < cells.length; index++) cells[index](out, row);
  };
}

function cellWriter<Row>(column: Column<Row>, spelling: Spelling): RowWriter<Row> {
  const before = spelling.before(column.name);
  const unknown = new Literal(before + spelling.unknown);
  switch (column.kind) {
    case 'number': {
      const known = new Literal(before);
      const { get, decimals, trim } = column;
      return (out, row) => {
        const value = get(row);
        if (!Number.isFinite(value)) return out.literal(unknown);
        out.literal(known);
        out.decimal(value, decimals, trim);
      };
    }
    case 'text':
      return seldomChanging(
        column.get,
        (text) => before + (text === null ? spelling.unknown : spelling.text(text)),
      );
    case 'flag':
      return seldomChanging(column.get, (flag) => before + String(flag ?? spelling.unknown));
    case 'warnings':
      return seldomChanging(column.get, (bits) => before + spelling.warnings(warningCodes(bits)));
    case 'time':
      return timeWriter(column.get, before + spelling.quote, new Literal(`Z${spelling.quote}`), unknown);
  }
}

/** Spells a value anew only when it differs from the row before. */
function seldomChanging<Row, Value>(
  get: (row: Row) => Value,
  spell: (value: Value) => string,
): RowWriter<Row> {
  let last: Value | undefined;
  let literal = new Literal('');
  return (out, row) => {
    const value = get(row);
    if (value !== last) literal = new Literal(spell(value));
    last = value;
    out.literal(literal);
  };
}

/** Spells the date once a day: `Date` takes longer over one time than all else in a row does. */
function timeWriter<Row>(
  get: (row: Row) => Pick<Fix, 'day' | 'timeOfDay' | 'time'>,
  before: string,
  after: Literal,
  unknown: Literal,
): RowWriter<Row> {
  let lastDay = NaN;
  let date = unknown;
  return (out, row) => {
    const when = get(row);
    if (Number.isNaN(when.day + when.timeOfDay)) return out.literal(unknown);
    if (when.day !== lastDay) {
      lastDay = when.day;
      date = new Literal(before + when.time!.slice(0, 'YYYY-MM-DDT'.length));
    }
    const milliseconds = (when.timeOfDay * 1000 + 0.5) | 0;
    // A leap second stays in the day's last minute.
    const minute = Math.min((milliseconds / 60_000) | 0, SECONDS_PER_DAY / 60 - 1);
    out.literal(date);
    out.digits((minute / 60) | 0, 2);
    out.byte(COLON);
    out.digits(minute % 60, 2);
    out.byte(COLON);
    out.digits(((milliseconds / 1000) | 0) - minute * 60, 2);
    out.byte(POINT);
    out.digits(milliseconds % 1000, 3);
    out.literal(after);
  };
}
