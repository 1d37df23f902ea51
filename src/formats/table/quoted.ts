// Quoting as RFC 4180 has it, and as people break it.

const BLANK = /\s/;

/** The first place from `at` on that is no white space, or is the separator. */
function skipBlanks(text: string, at: number, separator: string): number {
  while (at < text.length && text[at] !== separator && BLANK.test(text[at])) at++;
  return at;
}

function cellEnd(text: string, at: number, separator: string): number {
  const end = text.indexOf(separator, at);
  return end < 0 ? text.length : end;
}

/**
 * One row's cells; undefined if a quotation mark is left open.
 * Quotation marks within a cell, as of seconds or in `"Big" rock`, are text.
 */
export function splitQuoted(text: string, separator: string): string[] | undefined {
  const cells: string[] = [];
  for (let at = 0; at <= text.length; at++) {
    const start = skipBlanks(text, at, separator);
    if (text[start] !== '"') {
      at = cellEnd(text, start, separator);
      cells.push(text.slice(start, at));
      continue;
    }
    let close = text.indexOf('"', start + 1);
    let hasDoubled = false;
    for (; close >= 0 && text[close + 1] === '"'; hasDoubled = true) close = text.indexOf('"', close + 2);
    if (close < 0) return undefined;
    const quoted = text.slice(start + 1, close);
    const inner = hasDoubled ? quoted.replaceAll('""', '"') : quoted;
    at = cellEnd(text, close, separator);
    const endsThere = skipBlanks(text, close + 1, separator) === at;
    cells.push(endsThere ? inner : `"${inner}${text.slice(close, at)}`);
  }
  return cells;
}
