export const UNKNOWN = '–––';

/** `mark` is the language's decimal mark. Digits are never grouped: 1,234 would be read two ways. */
export function decimal(value: number | null | undefined, decimals: number, mark: string): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return UNKNOWN;
  return value
    .toFixed(decimals)
    .replace(/^-(?=[0.]+$)/, '')
    .replace('-', '−')
    .replace('.', mark);
}

/** Of a way to go: fewer as it grows, so that the digits stay large and calm. */
export function decimalsFor(metres: number): number {
  const size = Math.abs(metres);
  return size < 9.9995 ? 3 : size < 99.995 ? 2 : size < 9999.95 ? 1 : 0;
}

/** A number as typed, with a decimal point or comma; NaN for anything else. */
export function parseDecimal(text: string): number {
  const plain = text.trim().replace(',', '.').replace('−', '-').replace(/\s*m$/i, '');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/** The least of 1, 2, 5, 10, 20 and so on that is not below the value. */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((step) => step * power >= value) ?? 10);
}

/** Such as "5 cm" or "2 km", for a length that `roundUp` gave. */
export function roundLength(metres: number): string {
  if (metres < 0.01) return `${Math.round(metres * 1000)} mm`;
  if (metres < 1) return `${Math.round(metres * 100)} cm`;
  return metres < 1000 ? `${Math.round(metres)} m` : `${Math.round(metres / 1000)} km`;
}
