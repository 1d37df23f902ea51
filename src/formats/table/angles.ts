import { MAX_NUMBER_LENGTH, plainSigns } from './numbers';

export type Axis = 'east' | 'north';

export interface Coordinate {
  value: number;
  /** Known where the cell has a letter for it. */
  axis?: Axis;
}

// Spanish O is west. Finnish P and I are north and east; its E, south, never occurs in Finland.
const HEMISPHERES: [RegExp, Axis, number][] = [
  [/^(n|north|norte|p)$/i, 'north', 1],
  [/^(s|south|sur)$/i, 'north', -1],
  [/^(e|east|este|i)$/i, 'east', 1],
  [/^(w|west|o|oeste)$/i, 'east', -1],
];

const DECIMAL_DEGREES = /^-?\d{1,3}\.\d+$/;
const EXPONENT_FORM = /^[+-]?\d([.,]\d+)?e[+-]?\d+$/i;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  String.raw`^([+-]?) ?${PART}(?:°|(°|° | |:|-)${PART}(?:'|(?:'|' | |:|-)${PART}"?)?)?$`,
);

/** One spelling for each of the signs of degrees, minutes and seconds. */
function plainUnits(text: string): string {
  return plainSigns(text)
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d) ?([°º˚⁰*]|deg|[dD](?![a-z])|o(?= ?\d))/g, '°')
    .replace(/(?<=\d) ?([′’‘´`']{2}|[″”“"])/g, '"')
    .replace(/(?<=\d) ?([′’‘´`']|min|m(?![a-z]))/g, "'")
    .replace(/(?<=\d)"([.,]\d+)/, '$1"');
}

/** Splits off a hemisphere, which stands first, last, or in place of the degree sign as in 60N10.5. */
function takeHemisphere(cell: string): { rest: string; word?: string } {
  // After 10m, a small s is the seconds. After 10', it is the south.
  const text = plainUnits(/\d ?m/.test(cell) ? cell.replace(/(?<=\d) ?s(ec)?(?![a-z])/, '"') : cell);
  const before = /^([a-z]+)[ .:=]?(.*)$/i.exec(text);
  if (before) return { rest: before[2], word: before[1] };
  const after = /^(.*?) ?([a-z]+)\.?$/i.exec(text);
  if (after) return { rest: after[1], word: after[2] };
  const within = /^(\d+)([NSEW])(\d.*)$/.exec(text);
  return within ? { rest: `${within[1]}°${within[3]}`, word: within[2] } : { rest: text };
}

function readSexagesimal(text: string): number | undefined {
  const match = SEXAGESIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, degreePart, gap, ...smaller] = match;
  const parts = [degreePart, ...smaller].filter((part) => part !== undefined);
  if (parts.slice(0, -1).some((part) => /[.,]/.test(part))) return undefined;
  // "60 17" is as likely a number that has lost its decimal mark.
  if (parts.length === 2 && (gap === ' ' || gap === '-') && !/[.,']/.test(text)) return undefined;
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')));
  if (minutes >= 60 || seconds >= 60) return undefined;
  return (sign === '-' ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

/** Decimal degrees, or degrees and minutes with or without seconds; with a sign or a hemisphere. */
export function readAngle(cell: string): Coordinate | undefined {
  if (DECIMAL_DEGREES.test(cell)) return { value: Number(cell) };
  if (cell.length > MAX_NUMBER_LENGTH) return undefined;
  if (EXPONENT_FORM.test(cell)) return { value: Number(cell.replace(',', '.')) };
  const { rest, word } = takeHemisphere(cell);
  const value = readSexagesimal(rest);
  if (value === undefined) return undefined;
  if (word === undefined) return { value };
  const [, axis, sign] = HEMISPHERES.find(([pattern]) => pattern.test(word)) ?? [];
  // A minus may repeat W or S, but not contradict E or N.
  if (sign === undefined || (sign > 0 && value < 0)) return undefined;
  return { value: sign * Math.abs(value), axis };
}
