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

/** A number as typed, with a decimal point or comma, and perhaps spaces between its thousands; NaN for anything else. */
export function parseDecimal(text: string): number {
  const plain = text
    .trim()
    .replace(/^[+−-]?\d{1,3}(\s\d{3})+(?!\d)/, (whole) => whole.replace(/\s/g, ''))
    .replace(',', '.')
    .replace('−', '-')
    .replace(/\s*m$/i, '');
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

/** Degrees as typed: 45,5 or 45°30′00″ or 45 30 0. NaN for anything else. */
export function parseDegrees(text: string): number {
  const parts = text
    .trim()
    .split(/[\s°º'′’"″”]+/)
    .filter(Boolean);
  const [degrees, minutes = 0, seconds = 0] = parts.map(parseDecimal);
  const areWhole = parts.slice(0, -1).every((part) => /^\d+$/.test(part));
  const areSixtieths = [minutes, seconds].every((part) => part >= 0 && part < 60);
  return parts.length <= 3 && areWhole && areSixtieths ? degrees + minutes / 60 + seconds / 3600 : NaN;
}

/** A bearing to the second, such as 36°52′12″. */
export function sexagesimal(degrees: number | null): string {
  if (degrees === null || !Number.isFinite(degrees)) return UNKNOWN;
  const seconds = Math.round(degrees * 3600) % (360 * 3600);
  const sixtieths = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}°${sixtieths(seconds / 60)}′${sixtieths(seconds)}″`;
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
