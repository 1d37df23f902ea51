export type Mark = '.' | ',';

/** A number as it was written, before the file's habits are known. */
export interface Numeral {
  /** With a lone mark read as the decimal mark. */
  value: number;
  decimalMark?: Mark;
  groupMark?: Mark;
  /** Set where the lone mark may as well group thousands, as in 1.234. */
  doubtfulMark?: Mark;
  /** The worth of the last digit, where an exponent may have hidden others. */
  resolution?: number;
}

/** Nothing longer is a number or an angle, which also bounds the patterns' work. */
export const MAX_NUMBER_LENGTH = 64;

const PLAIN = /^[+-]?(\d*)(?:([.,])(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}([ .,'’´])\d{3}(?:\1\d{3})*(?:([.,])\d+)?$/;
const UNKNOWN = /^'?(|-+|[–—?]|#?n\/?a|#n\/d|#puuttuu!|nan|<?null>?|\\N|none|nil|[ns]\/d)$/i;

/** Whether a cell says that there is no value. */
export const isBlank = (text: string): boolean => UNKNOWN.test(text);

/** Undoes what word processors and spreadsheets do: odd spaces and minuses, `="1"`, a guarding apostrophe. */
export function plainSigns(text: string): string {
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/^="(.*)"$|^'/, '$1')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .trim();
}

function readPlain(text: string): Numeral | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const [, whole, mark, fraction = '', exponent] = match;
  if (fraction === '' && (whole === '' || mark === ',')) return undefined;
  const value = Number(mark === ',' ? text.replace(',', '.') : text);
  const decimalMark = mark as Mark | undefined;
  if (exponent) return { value, decimalMark, resolution: 10 ** (Number(exponent) - fraction.length) };
  const mayGroup = fraction.length === 3 && whole.length > 0 && whole.length <= 3 && whole[0] !== '0';
  return mayGroup ? { value, doubtfulMark: decimalMark } : { value, decimalMark };
}

function readGrouped(text: string): Numeral | undefined {
  const [, group, mark] = GROUPED.exec(text) ?? [];
  if (group === undefined || group === mark) return undefined;
  return {
    value: Number(text.replaceAll(group, '').replace(',', '.')),
    decimalMark: mark as Mark | undefined,
    groupMark: group === '.' || group === ',' ? group : undefined,
  };
}

/** A number with either decimal mark, with or without grouped thousands and the unit `m`. */
export function readNumeral(cell: string): Numeral | undefined {
  if (cell.length > MAX_NUMBER_LENGTH) return undefined;
  const plain = readPlain(cell);
  if (plain) return plain;
  const text = plainSigns(cell).replace(/ ?(m|msnm|m\.s\.n\.m\.?)$/, '');
  return readPlain(text) ?? readGrouped(text);
}

export const groupedValue = ({ value }: Numeral): number => Math.round(value * 1000);

/** What a file's unambiguous numbers have shown of each mark's use. */
export class Habits {
  readonly decimalMarks = new Set<Mark>();
  private readonly groupMarks = new Set<Mark>();

  /** @param declared The user's word, which no number overrules. */
  constructor(readonly declared?: Mark) {}

  learn({ decimalMark, groupMark }: Pick<Numeral, 'decimalMark' | 'groupMark'>): void {
    if (decimalMark) this.decimalMarks.add(decimalMark);
    if (groupMark) this.groupMarks.add(groupMark);
  }

  useOf(mark: Mark): 'decimal' | 'group' | undefined {
    if (this.declared) return mark === this.declared ? 'decimal' : 'group';
    if (this.decimalMarks.has(mark) === this.groupMarks.has(mark)) return undefined;
    return this.decimalMarks.has(mark) ? 'decimal' : 'group';
  }
}
