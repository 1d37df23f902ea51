import { type Line, MAX_LINE_LENGTH } from './lines';
import { notice } from './notices';
import { splitQuoted } from './quoted';

/** A row as it was cut: trimmed cells, without the empty ones at its end. */
export interface Cut extends Line {
  cells: string[];
}

/** Takes lines in order, and keeps back those of a row that has not ended yet. */
export type Cutter = (lines: Line[], isLast: boolean) => Cut[];

export const MAX_COLUMNS = 1000;
const MAX_LINES_IN_ROW = 100;

export function cutOf({ line, text, problem }: Line, cells: string[]): Cut {
  for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
  while (cells.at(-1) === '') cells.pop();
  if (cells.length > MAX_COLUMNS)
    return { line, text, problem: notice('row-too-wide', { limit: MAX_COLUMNS }), cells: [] };
  return { line, text, problem, cells };
}

/** Cuts at a separator. A stray quotation mark costs one row, and does not swallow the next ones into a cell. */
export function createCutter(separator: string, holdsPosition: (cells: string[]) => boolean): Cutter {
  const cutPlainly = (line: Line): Cut => cutOf(line, line.text.split(separator));
  let held: Line[] = [];

  /** Whether a line that goes on with an open cell has a quotation mark that is neither doubled nor its end. */
  function hasStrayQuote(text: string): boolean {
    const after = /" *(.?)/.exec(text.replaceAll('""', ''))?.[1];
    return Boolean(after) && after !== separator;
  }

  /** The row whose first line leaves a quotation mark open, and how many lines it takes; undefined if it needs lines still to come. */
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
      const cells = count > 1 && next.text.includes('"') ? splitQuoted(text, separator) : undefined;
      if (cells) return [cutOf(lines[at], cells), count];
    }
    return [{ ...cutPlainly(lines[at]), problem: notice('row-open-quote') }, 1];
  }

  return (fresh, isLast) => {
    const lines = held.concat(fresh);
    const cuts: Cut[] = [];
    let at = 0;
    while (at < lines.length) {
      const line = lines[at];
      const cells = line.text.includes('"') ? splitQuoted(line.text, separator) : line.text.split(separator);
      if (cells) {
        cuts.push(cutOf(line, cells));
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
