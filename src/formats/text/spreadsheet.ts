// A spreadsheet runs a cell that starts with one of these, also after spaces, and in their full-width forms.
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NUMBER = /^\s*[+-]?(\d[\d.,\s]*|[.,]\d+)([eE][+-]?\d+)?$/;

/** Puts an apostrophe before a cell that a spreadsheet would run as a formula. A number stays a number. */
export function inertCell(text: string): string {
  return FORMULA_START.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}
