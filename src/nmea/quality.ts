import type { Quality } from '../records';

// Each table gives null for "no position". A code that is in no table is `unknown`.

/** By GGA's quality field. 3 is the military's PPS; some receivers give 9 for SBAS. */
export const GGA_QUALITIES: readonly (Quality | null)[] = [
  null,
  'autonomous',
  'differential',
  'autonomous',
  'rtk-fixed',
  'rtk-float',
  'estimated',
  'manual',
  'simulated',
  'differential',
];

/** By the quality field of Trimble's GGK. */
export const GGK_QUALITIES: readonly (Quality | null)[] = [
  null,
  'autonomous',
  'rtk-float',
  'rtk-fixed',
  'differential',
  'differential',
  'rtk-float',
  'rtk-fixed',
];

/** The mode letters of RMC, GLL and GNS, best first, and what each means. */
export const MODE_LETTERS = 'RFDPAEMSN';
export const MODE_QUALITIES: readonly (Quality | null)[] = [
  'rtk-fixed',
  'rtk-float',
  'differential',
  'autonomous',
  'autonomous',
  'estimated',
  'manual',
  'simulated',
  null,
];

/** By the navigation status of u-blox's PUBX,00. `RK` is satellites with dead reckoning; `TT` is time only. */
export const PUBX_QUALITIES: readonly { status: string; quality: Quality | null }[] = [
  { status: 'G3', quality: 'autonomous' },
  { status: 'D3', quality: 'differential' },
  { status: 'G2', quality: 'autonomous' },
  { status: 'D2', quality: 'differential' },
  { status: 'RK', quality: 'autonomous' },
  { status: 'DR', quality: 'estimated' },
  { status: 'NF', quality: null },
  { status: 'TT', quality: null },
];

/** An empty field, given as a negative code, is no position. */
export function qualityByCode(table: readonly (Quality | null)[], code: number): Quality | null {
  if (code < 0) return null;
  return code < table.length ? table[code] : 'unknown';
}

/** The letter's place in MODE_LETTERS; one past the last for any other. */
export function modeRank(letter: number): number {
  let rank = 0;
  while (rank < MODE_LETTERS.length && MODE_LETTERS.charCodeAt(rank) !== letter) rank++;
  return rank;
}
