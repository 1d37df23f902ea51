// Finnish GT (Geonic): surface, line number, code and point number in 8 columns each, then X, Y and Z in 14.
// X is the northing.

import type { DesignPoint } from '../../survey/design-point';
import type { Polyline } from '../../survey/objects';
import { atLine } from '../file-notices';
import { axesFor } from '../table/axes';
import { readCaptions } from '../table/statements';
import { toLatin1 } from '../text/bytes';
import { decodeLines } from '../text/decoder';
import { fixed, noFindings, noticeFor, type Reader, type Writer } from '../findings/format';
import { notice } from '../findings/notices';

const LABEL_WIDTH = 8;
const NUMBER_WIDTH = 14;
const DECIMALS = 3;
/** Those that are searched for the name of a grid or a height system. */
const MAX_COMMENTS = 50;

const COLUMNS = /^.{16}(.{8})(.{8})(.{14})(.{14})(.{0,14})(.*)$/;
const ALIGNED = /^ *-?\d+[.,]\d+$/;
/** A line that has lost its alignment. Only one with all four labels leaves no doubt about which is which. */
const WORDS =
  /^\s*\S+\s+\S+\s+(\S+)\s+(\S+)\s+(-?\d{5,}[.,]\d+)\s+(-?\d{5,}[.,]\d+)(?:\s+(-?\d+(?:[.,]\d+)?))?$/;
/** Of such lines, those that no other table has: two small numbers, two labels, and a northing in Finland. */
const UNALIGNED = /^ *\d{1,2} +\d{1,8} +\S{1,8} +\S{1,8} +[67]\d{6}[.,]/;
/** A comment, or a title that lacks the mark of one. */
const FREE_TEXT = /^\s*!|^(?!.*\d{6}).*\p{L}{4}/u;
const WHOLE_LABELS = /^! (.{1,8}) is "([^"]*)", code "([^"]*)"$/;

const numberOf = (field: string): number => Number(field.replace(',', '.'));

function pointOf([code, id, northing, easting, height = '']: string[]): DesignPoint {
  return {
    id,
    easting: numberOf(easting),
    northing: numberOf(northing),
    height: height.trim() === '' ? null : numberOf(height),
    code,
  };
}

/** Each number must end at its column's edge, so that a line which has slipped loses no digit to a neighbour. */
function readColumns(line: string): DesignPoint | undefined {
  const fields = COLUMNS.exec(line)?.slice(1);
  if (!fields || line.includes('\t')) return undefined;
  const [, , northing, easting, height, rest] = fields;
  const hasHeight = height.trim() !== '';
  const isAligned = [northing, easting, ...(hasHeight ? [height] : [])].every((field) => ALIGNED.test(field));
  // After a whole Z there may be more fields. After a blank one, a number is a Z that has slipped.
  const isWhole = hasHeight
    ? height.length === NUMBER_WIDTH && !/^\S/.test(rest)
    : !/^\s*-?[\d.,]+$/.test(rest);
  return isAligned && isWhole ? pointOf(fields) : undefined;
}

function readWords(line: string): DesignPoint | undefined {
  const fields = WORDS.exec(line)?.slice(1);
  return fields && pointOf(fields);
}

/** DOS editors end a file with Ctrl-Z. */
const isPointLine = (line: string): boolean => !/^\s*(!|$)/.test(line.replace('\x1a', ''));

/** By content alone it must be GT from its first line on, or it is some other table. */
export function isGt(lines: string[], isNamedSo: boolean): boolean {
  const filled = lines.filter(isPointLine).map((line) => line.trimEnd());
  if (isNamedSo) return filled.length === 0 || filled.some((line) => readColumns(line) ?? readWords(line));
  if (filled.length > 1 && filled.every((line) => UNALIGNED.test(line) && readWords(line))) return true;
  const points = filled.map(readColumns);
  return /\S$/.test(points[0]?.id ?? '') && 2 * points.filter(Boolean).length > points.length;
}

/** Gives a point back the name and code that the comment line above it holds whole. */
function restoreLabels(point: DesignPoint, above = ''): DesignPoint {
  const [, number, id, code] = WHOLE_LABELS.exec(above.trimEnd()) ?? [];
  if (number !== point.id.trim()) return point;
  const unescaped = (text: string): string =>
    text.replace(/\\u([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return { ...point, id: unescaped(id), code: unescaped(code) };
}

/** The first two labels of a row, which is in columns or else has all four. */
function lineLabelsOf(row: string): string[] {
  const labels = readColumns(row)
    ? [row.slice(0, LABEL_WIDTH), row.slice(LABEL_WIDTH, 2 * LABEL_WIDTH)]
    : row.trim().split(/\s+/, 2);
  return labels.map((label) => label.trim());
}

/** Rows that follow each other with one surface and line number are a line. A lone point has the number 0. */
class GtLines {
  readonly lines: Polyline[] = [];
  private key = '';

  add(row: string, { easting, northing, height, code }: DesignPoint): void {
    const [surface, name] = lineLabelsOf(row);
    const key = /^0*$/.test(name) ? '' : `${surface} ${name}`;
    if (key !== '' && key !== this.key)
      this.lines.push({ kind: 'polyline', name, code, group: '', corners: [] });
    if (key !== '') this.lines.at(-1)!.corners.push({ easting, northing, height });
    this.key = key;
  }

  /** The row may have been a corner, so the side across it is not the design's. */
  skipRow(): void {
    if (this.key !== '') this.lines.at(-1)!.corners.at(-1)!.failed = true;
  }
}

export const read: Reader = (bytes, options) => {
  const findings = noFindings();
  const joined = new GtLines();
  const lines = decodeLines(bytes, options);
  for (const [index, text] of lines.entries()) {
    if (!isPointLine(text)) continue;
    const line = text.normalize('NFC').trimEnd();
    const point = readColumns(line) ?? readWords(line);
    if (point) {
      findings.points.push(restoreLabels(point, lines[index - 1]));
      joined.add(line, point);
    } else {
      findings.problems.push(atLine(index + 1, notice('gt-misaligned')));
      joined.skipRow();
    }
  }
  const comments = lines.filter((line) => FREE_TEXT.test(line) && !WHOLE_LABELS.test(line.trimEnd()));
  const said = readCaptions(comments.slice(0, MAX_COMMENTS), axesFor(options.crs));
  return { ...findings, ...said, objects: joined.lines.filter(({ corners }) => corners.length > 1) };
};

const NOT_PLAIN = /[^ -~\xa1-\xff]/gu;
const fits = (text: string): boolean => text.length <= LABEL_WIDTH && text.search(NOT_PLAIN) < 0;
const escaped = (text: string): string =>
  `"${text.replace(/[^ -~\xa1-\xff]|["\\]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;

/** A name cut short could be another point's, so one that does not fit gets a free number. */
export const write: Writer = (points) => {
  const taken = new Set(points.map(({ id }) => id));
  const renamed: [string, string][] = [];
  const recoded = new Map<string, string>();
  let spare = 0;
  function freeNumber(): string {
    while (taken.has(String(++spare)));
    return String(spare);
  }

  const lines = points.flatMap(({ id, easting, northing, height, code }) => {
    const number = fits(id) ? id : freeNumber();
    const short = code.replace(NOT_PLAIN, '?').slice(0, LABEL_WIDTH);
    if (number !== id) renamed.push([id, number]);
    if (short !== code) recoded.set(code, short);
    const labels = ['0', '0', short, number].map((label) => label.padStart(LABEL_WIDTH));
    const numbers = [northing, easting, height].map((metres) =>
      (metres === null ? '' : fixed(metres, DECIMALS)).padStart(NUMBER_WIDTH),
    );
    const note =
      number === id && short === code ? [] : [`! ${number} is ${escaped(id)}, code ${escaped(code)}`];
    return [...note, [...labels, ...numbers].join('')];
  });
  return {
    bytes: toLatin1(lines.map((line) => `${line}\r\n`).join('')),
    notices: [
      ...noticeFor(renamed, (changes) => notice('gt-renamed', { changes })),
      ...noticeFor(recoded, (changes) => notice('gt-recoded', { changes })),
    ],
  };
};
