import type { Fix } from '../../fix';
import type { StatusRecord } from '../../records';
import { csvCell, inertCell } from '../text/spreadsheet';
import { printable } from '../../printable';
import { ByteWriter, Literal } from './byte-writer';
import { BASE_COLUMNS, fixColumns, heightColumns, SITE_COLUMNS, stakeColumns } from './columns';
import { createRowWriter, type RowWriter, type Spelling } from './row-writer';

/** A text format for a stream of fixes and statuses. */
export interface Format {
  head: string;
  fix: RowWriter<Fix>;
  status: RowWriter<StatusRecord>;
  tail: string;
}

export interface FormatOptions {
  /** Of metres. */
  decimals: number;
  /** A table must know its columns before its first row. */
  withSite: boolean;
  withStake: boolean;
}

/** JSON leaves DEL and the C1 controls bare, and a terminal would obey them. */
export function json(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}

export const JSON_SPELLING: Spelling = {
  before: (name) => (name === 'target' ? ',"stake":{"target":' : `,"${name}":`),
  unknown: 'null',
  quote: '"',
  text: json,
  warnings: json,
};

export const CSV_SPELLING: Spelling = {
  before: () => ',',
  unknown: '',
  quote: '',
  text: (value) => csvCell(inertCell(printable(value))),
  warnings: (codes) => codes.join(' '),
};

const LINE_FEED = 10;
const CLOSING_BRACE = 125;

function jsonFixWriter(decimals: number): RowWriter<Fix> {
  const opening = new Literal('{"type":"fix"');
  const writeFix = createRowWriter([...fixColumns(decimals), ...BASE_COLUMNS], JSON_SPELLING);
  const writeSite = createRowWriter(SITE_COLUMNS, JSON_SPELLING);
  const writeStake = createRowWriter([...stakeColumns(decimals), ...heightColumns(decimals)], JSON_SPELLING);
  return (out, fix) => {
    out.literal(opening);
    writeFix(out, fix);
    if (fix.site !== null) writeSite(out, fix);
    if (fix.stake) {
      writeStake(out, fix.stake);
      out.byte(CLOSING_BRACE);
    }
    out.byte(CLOSING_BRACE);
  };
}

/** A fix's record as JSON text, the same as in a line of `jsonl`. */
export function createFixEncoder(decimals: number): (fix: Fix) => string {
  const out = new ByteWriter();
  const write = jsonFixWriter(decimals);
  const decoder = new TextDecoder();
  return (fix) => {
    out.length = 0;
    write(out, fix);
    return decoder.decode(out.contents());
  };
}

function jsonl({ decimals }: FormatOptions): Format {
  const write = jsonFixWriter(decimals);
  return {
    head: '',
    fix(out, fix) {
      write(out, fix);
      out.byte(LINE_FEED);
    },
    status: (out, status) => out.text(`${json(status)}\n`),
    tail: '',
  };
}

function csv({ decimals, withSite, withStake }: FormatOptions): Format {
  const columns = [...fixColumns(decimals), ...(withSite ? SITE_COLUMNS : [])];
  const guidance = withStake ? stakeColumns(decimals) : [];
  const heights = withStake ? heightColumns(decimals) : [];
  const names = [...columns, ...guidance].map((column) => column.name);
  const head = ['type', ...names, 'state', ...[...BASE_COLUMNS, ...heights].map((column) => column.name)];
  const writeFix = createRowWriter(columns, CSV_SPELLING);
  const writeStake = createRowWriter(guidance, CSV_SPELLING);
  const writeBase = createRowWriter(BASE_COLUMNS, CSV_SPELLING);
  const writeHeights = createRowWriter(heights, CSV_SPELLING);
  const empty = (count: number): string => ','.repeat(count);
  const [opening, noStake, noState, noHeights] = [
    'fix',
    empty(guidance.length),
    empty(1),
    empty(heights.length),
  ].map((text) => new Literal(text));
  return {
    head: `${head.join(',')}\n`,
    fix(out, fix) {
      out.literal(opening);
      writeFix(out, fix);
      if (fix.stake) writeStake(out, fix.stake);
      else out.literal(noStake);
      out.literal(noState);
      writeBase(out, fix);
      if (fix.stake) writeHeights(out, fix.stake);
      else out.literal(noHeights);
      out.byte(LINE_FEED);
    },
    status: (out, { state }) =>
      out.text(`status${empty(names.length)},${state}${empty(BASE_COLUMNS.length + heights.length)}\n`),
    tail: '',
  };
}

/** RFC 7946. A status is a feature without a geometry (section 3.2). */
function geojson({ decimals }: FormatOptions): Format {
  const writeProperties = jsonFixWriter(decimals);
  let separator = '';
  const open = (out: ByteWriter): void => {
    out.text(`${separator}{"type":"Feature","geometry":`);
    separator = ',';
  };
  return {
    head: '{"type":"FeatureCollection","features":[\n',
    fix(out, fix) {
      open(out);
      out.text(`{"type":"Point","coordinates":[${fix.longitude.toFixed(11)},${fix.latitude.toFixed(11)}]}`);
      out.text(',"properties":');
      writeProperties(out, fix);
      out.text('}\n');
    },
    status(out, status) {
      open(out);
      out.text(`null,"properties":${json(status)}}\n`);
    },
    tail: ']}\n',
  };
}

export const FORMATS = { jsonl, csv, geojson };
