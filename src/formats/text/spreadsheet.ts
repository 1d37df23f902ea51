// A spreadsheet runs a cell that starts with one of these, also after spaces, and in their full-width forms.
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NUMBER = /^\s*[+-]?(\d[\d.,\s]*|[.,]\d+)([eE][+-]?\d+)?$/;

/** Puts an apostrophe before a cell that a spreadsheet would run as a formula. A number stays a number. */
export function inertCell(text: string): string {
  return FORMULA_START.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

// A spreadsheet that separates with semicolons or tabs would start a new cell, and perhaps a formula, at one.
const NEEDS_QUOTES = /[",;\t\n\r]/;

/** A cell of a CSV file (RFC 4180), in quotation marks if it matches `needsQuotes`. */
export const csvCell = (text: string, needsQuotes = NEEDS_QUOTES): string =>
  needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
