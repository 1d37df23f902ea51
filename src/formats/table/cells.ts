import { CsvError, parse } from 'csv-parse/sync';
import { type Line, MAX_LINE_LENGTH } from './lines';

/** A row as it was cut: trimmed cells, without the empty ones at its end. */
export interface Cut extends Line {
  cells: string[];
}

/** Takes lines in order, and keeps back those of a row that has not ended yet. */
export type Cutter = (lines: Line[], isLast: boolean) => Cut[];

export const MAX_COLUMNS = 1000;
const MAX_LINES_IN_ROW = 100;
const UNCLOSED = 'a quotation mark is never closed; close it or take it out';

export function cutOf({ line, text, problem }: Line, cells: string[]): Cut {
  for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
  while (cells.at(-1) === '') cells.pop();
  if (cells.length > MAX_COLUMNS)
    return { line, text, problem: `it has over ${MAX_COLUMNS} cells`, cells: [] };
  return { line, text, problem, cells };
}

/** Undefined if a quotation mark is left open. Quotation marks within a cell, as of seconds, are text. */
function parseQuoted(text: string, delimiter: string, trim = true): string[][] | undefined {
  try {
    return parse(text, {
      delimiter,
      record_delimiter: '\n',
      trim,
      relax_quotes: true,
      relax_column_count: true,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // Trimming refuses a cell such as `"Big" rock`.
    return error.code === 'CSV_QUOTE_NOT_CLOSED' || !trim ? undefined : parseQuoted(text, delimiter, false);
  }
}

/**
 * Cuts at a separator. Rows are told apart here and only their quoting is left to the parser, so that a stray
 * quotation mark costs one row instead of swallowing the next ones into a cell.
 */
export function createCutter(separator: string, holdsPosition: (cells: string[]) => boolean): Cutter {
  const opensQuote = (text: string): boolean =>
    text.includes('"') && text.split(separator).some((cell) => cell.trimStart().startsWith('"'));
  const cutPlainly = (line: Line): Cut => cutOf(line, line.text.split(separator));
  let held: Line[] = [];

  /** Whether a line that goes on with an open cell has a quotation mark that is neither doubled nor its end. */
  function hasStrayQuote(text: string): boolean {
    const after = /" *(.?)/.exec(text.replaceAll('""', ''))?.[1];
    return Boolean(after) && after !== separator;
  }

  /** The row that starts at a line, and how many lines it takes; undefined if it needs lines still to come. */
  function cutQuoted(lines: Line[], at: number, isLast: boolean): [Cut, number] | undefined {
    let text = '';
    let positions = 0;
    for (let count = 1; count <= MAX_LINES_IN_ROW; count++) {
      const next = lines[at + count - 1];
      if (!next && !isLast) return undefined;
      if (!next || next.problem || (count > 1 && hasStrayQuote(next.text))) break;
      text += count === 1 ? next.text : `\n${next.text}`;
      if (holdsPosition(next.text.split(separator).map((cell) => cell.replace(/^[\s"]+|"$/g, '').trim()))) {
        positions++;
      }
      if (positions > 1 || text.length > MAX_LINE_LENGTH) break;
      const rows = next.text.includes('"') ? parseQuoted(text, separator) : undefined;
      if (rows?.length === 1) return [cutOf(lines[at], rows[0]), count];
    }
    return [{ ...cutPlainly(lines[at]), problem: UNCLOSED }, 1];
  }

  return (fresh, isLast) => {
    const lines = held.concat(fresh);
    const quoted = lines.filter(({ text }) => opensQuote(text));
    // As a rule each line is a row, and one call parses them all.
    const parsed = parseQuoted(quoted.map(({ text }) => text).join('\n'), separator);
    const rows = parsed?.length === quoted.length ? parsed : undefined;
    const cells = new Map(quoted.map((line, index) => [line, rows?.[index]]));
    const cuts: Cut[] = [];
    let at = 0;
    while (at < lines.length) {
      const line = lines[at];
      if (rows || !cells.has(line)) {
        cuts.push(cutOf(line, cells.get(line) ?? line.text.split(separator)));
        at++;
        continue;
      }
      const row = cutQuoted(lines, at, isLast);
      if (!row) break;
      cuts.push(row[0]);
      at += row[1];
    }
    held = lines.slice(at);
    return cuts;
  };
}
