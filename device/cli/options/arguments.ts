import { InvalidArgumentError, Option } from 'commander';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A parser for an option's number. It takes a decimal comma too, as typed in Finland and Costa Rica. */
export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const plain = text.trim().replace(',', '.');
    const value = DECIMAL.test(plain) ? Number(plain) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function integerBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** A parser for numbers between commas, such as `E,N[,H]`. `form` is shown when the count is not allowed. */
export function numberList(form: string, ...counts: number[]): (text: string) => number[] {
  return (text) => {
    const parts = text.split(',').map((part) => part.trim());
    const values = parts.map((part) => (DECIMAL.test(part) ? Number(part) : NaN));
    if (counts.includes(values.length) && values.every(Number.isFinite)) return values;
    throw new InvalidArgumentError(`Give ${form}, with commas between and decimal points.`);
  };
}

/** Metres, horizontal and vertical. One number stands for both, with twice as much allowed in height. */
export function horizontalAndVertical(text: string): number[] {
  const [horizontal, vertical = 2 * horizontal] = numberList('H or H,V', 1, 2)(text);
  if ([horizontal, vertical].every((metres) => metres > 0 && metres <= 1000)) return [horizontal, vertical];
  throw new InvalidArgumentError('Give metres above 0 and up to 1000, with decimal points, as in 0.03,0.06.');
}

/** Ids between commas. The option may be given more than once. */
export function idList(text: string, before: string[] = []): string[] {
  return [...before, ...text.split(',').map((id) => id.trim())];
}

export function antennaHeightOption(description = 'the height of the antenna above the mark'): Option {
  return new Option('--antenna-height <m>', description).argParser(numberBetween(-1000, 1000));
}

export function decimalsOption(): Option {
  return new Option('--decimals <n>', 'how many decimals to write for metres')
    .argParser(integerBetween(0, 9))
    .default(4);
}
