// Warnings travel as bits, so that raising one allocates nothing. Bit n is CODES[n].
const CODES = [
  'frame-assumed',
  'epoch-unknown',
  'model-missing',
  'outside-area',
  'outside-model',
  'local-datum',
  'receiver-geoid',
  'simulated',
  'site-mismatch',
  'outside-site',
  'base-changed',
  'few-decimals',
  'no-separation',
] as const;

export type Warning = (typeof CODES)[number];

export const FRAME_ASSUMED = 1;
export const EPOCH_UNKNOWN = 2;
export const MODEL_MISSING = 4;
export const OUTSIDE_AREA = 8;
export const OUTSIDE_MODEL = 16;
export const LOCAL_DATUM = 32;
export const RECEIVER_GEOID = 64;
export const SIMULATED = 128;
export const SITE_MISMATCH = 256;
export const OUTSIDE_SITE = 512;
export const BASE_CHANGED = 1024;
export const FEW_DECIMALS = 2048;
export const NO_SEPARATION = 4096;

export function warningCodes(bits: number): Warning[] {
  return CODES.filter((_, index) => bits & (1 << index));
}
