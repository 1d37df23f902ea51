// The sheets of an .xlsx workbook (ECMA-376, SpreadsheetML) as tab-separated text, so that they are read as any table.

import { SaxesParser } from 'saxes';
import { refuseFile } from '../file-notices';
import { MAX_COLUMNS } from '../table/cells';
import { csvCell } from '../text/spreadsheet';
import { brief } from '../wording';
import { notice } from './notices';
import type { Archive } from './zip';

export interface Sheet {
  name: string;
  /** A line for each row, so that line numbers are the sheet's row numbers. */
  text: string;
  /** Whether a number was typed as text, in which a point may group thousands. */
  hasNumbersAsText: boolean;
}

export interface Workbook {
  /** Of the visible sheets, in order. */
  names: string[];
  read: (index: number) => Sheet;
}

type Attributes = Record<string, string | undefined>;

/** Each gets an element's name without its prefix. `close` gets the text since the last tag. */
interface Handlers {
  open?: (tag: string, attributes: Attributes) => void;
  close?: (tag: string, text: string) => void;
}

/** Shows a number as its cell's format does, where that changes its meaning. */
type Show = (value: number) => string;

export const WORKBOOK = 'xl/workbook.xml';
const MAX_TEXT_MIB = 64;
const LAST_ROW = 2 ** 20;
const MAX_DEPTH = 64;
const BUILT_IN_DATES = /^(1[4-9]|2[0-2]|4[5-7])$/;
/** Excel counts days from 30 December 1899. */
const DAYS_TO_1970 = 25_569;

function walk(archive: Archive, path: string | undefined, name: string, { open, close }: Handlers): void {
  if (path === undefined || !archive.paths.includes(path)) return;
  const refuse = (): never => refuseFile(name, notice('workbook-damaged'));
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const parser = new SaxesParser({ position: false });
  const decoder = new TextDecoder();
  let [text, depth] = ['', 0];
  parser.on('error', refuse);
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', (tag) => {
    if (++depth > MAX_DEPTH) refuse();
    text = '';
    open?.(local(tag.name), tag.attributes as Attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    close?.(local(tag.name), text);
  });
  archive.stream(path, (bytes) => parser.write(decoder.decode(bytes, { stream: true })));
  parser.close();
}

/** Gathers the runs of a string, without the reading aids of Japanese. */
function createStringReader(): Required<Handlers> & { take(): string } {
  let [string, isAid] = ['', false];
  return {
    open: (tag) => (isAid ||= tag === 'rPh'),
    close(tag, text) {
      if (tag === 't' && !isAid) string += text;
      if (tag === 'rPh') isAid = false;
    },
    take() {
      const taken = string.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
        String.fromCharCode(parseInt(hex, 16)),
      );
      string = '';
      return taken;
    },
  };
}

/** A height of 12.5 that Excel took for 12 May must not pass for 45,424 m. And 007 is a name. */
function showOf(id: string, code = ''): Show {
  const letters = code.slice(0, 200).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  if (BUILT_IN_DATES.test(id) || /[dmyhs]/i.test(letters)) {
    return (days) =>
      new Date((days - DAYS_TO_1970) * 86_400_000).toJSON()?.replace('T00:00:00.000Z', '') ?? '#DATE';
  }
  if (!/^0{2,20}$/.test(code)) return String;
  return (value) =>
    Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : String(value);
}

/** By the index of a cell's style. */
function readStyles(archive: Archive, path: string | undefined, name: string): Show[] {
  const codes = new Map<string, string | undefined>();
  const styles: Show[] = [];
  let isInCellStyles = false;
  walk(archive, path, name, {
    open(tag, { numFmtId = '0', formatCode }) {
      if (tag === 'numFmt') codes.set(numFmtId, formatCode);
      if (tag === 'xf' && isInCellStyles) styles.push(showOf(numFmtId, codes.get(numFmtId)));
      isInCellStyles ||= tag === 'cellXfs';
    },
    close: (tag) => (isInCellStyles &&= tag !== 'cellXfs'),
  });
  return styles;
}

function readSharedStrings(archive: Archive, path: string | undefined, name: string): string[] {
  const strings: string[] = [];
  const reader = createStringReader();
  walk(archive, path, name, {
    open: reader.open,
    close: (tag, text) => (tag === 'si' ? strings.push(reader.take()) : reader.close(tag, text)),
  });
  return strings;
}

/** From 0, for a reference such as AB12. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]{0,4}/.exec(reference)![0];
  return [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
}

function readSheet(
  archive: Archive,
  { name, path }: { name: string; path?: string },
  { file, strings, styles }: { file: string; strings: string[]; styles: Show[] },
): Sheet {
  const lines: string[] = [];
  const inline = createStringReader();
  let cells: string[] = [];
  let cell: Attributes = {};
  let [row, column, length] = [0, -1, 0];
  let [value, hasNumbersAsText] = ['', false];
  const refuse = (): never =>
    refuseFile(file, notice('sheet-too-large', { sheet: brief(name), mebibytes: MAX_TEXT_MIB }));

  function textOfCell(): string {
    const { t: type = 'n', s: style = '0' } = cell;
    const own = inline.take();
    if (type === 'n') return value.trim() === '' ? '' : (styles[Number(style)] ?? String)(Number(value));
    if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
    const text =
      type === 's'
        ? (strings[parseInt(value)] ?? refuseFile(file, notice('workbook-damaged')))
        : own || value;
    hasNumbersAsText ||= /^\W{0,3}\d[\d\s]*[.,]\d/.test(text.slice(0, 64));
    return csvCell(text.replace(/[\r\n\0]+/g, ' '), /["\t]/);
  }

  function endCell(): void {
    const text = textOfCell();
    if (text === '') return;
    // One cell past the widest row is enough to have the row refused.
    const index = Math.min(column, MAX_COLUMNS);
    length += text.length + Math.max(index + 1 - cells.length, 0);
    if (length > MAX_TEXT_MIB * 2 ** 20 || index < 0 || !(row >= 1 && row <= LAST_ROW)) refuse();
    cells[index] = text;
  }

  walk(archive, path, file, {
    open(tag, attributes) {
      if (tag === 'row') [row, column, cells] = [attributes.r ? parseInt(attributes.r) : row + 1, -1, []];
      else if (tag === 'c')
        [cell, value, column] = [attributes, '', attributes.r ? columnOf(attributes.r) : column + 1];
      else inline.open(tag, attributes);
    },
    close(tag, text) {
      if (tag === 'v') value = text;
      else if (tag === 'c') endCell();
      else if (tag !== 'row') inline.close(tag, text);
      else if (cells.length > 0) lines[row - 1] = cells.join('\t');
    },
  });
  return { name, text: lines.join('\n'), hasNumbersAsText };
}

/** @param file The workbook's name, for messages. */
export function openWorkbook(archive: Archive, file: string): Workbook {
  const targets = new Map<string, string>();
  walk(archive, 'xl/_rels/workbook.xml.rels', file, {
    open(_, { Id = '', Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      targets.set(Id, path).set(Type.slice(Type.lastIndexOf('/')), path);
    },
  });
  const sheets: { name: string; path?: string }[] = [];
  walk(archive, WORKBOOK, file, {
    open(tag, attributes) {
      const { name = '', state = 'visible' } = attributes;
      const [, id = ''] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      if (tag === 'sheet' && state === 'visible') sheets.push({ name, path: targets.get(id) });
    },
  });
  const shared = {
    file,
    strings: readSharedStrings(archive, targets.get('/sharedStrings'), file),
    styles: readStyles(archive, targets.get('/styles'), file),
  };
  return {
    names: sheets.map(({ name }) => name),
    read: (index) => readSheet(archive, sheets[index], shared),
  };
}
