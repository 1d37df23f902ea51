import type { Quality } from '../records';
import { BRIDGED, PLAIN, PPP } from './reading';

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

/** By the quality field of Trimble's GGK. PPP counts as float, as it does in GGA. */
export const GGK_QUALITIES: readonly (Quality | null)[] = [
  null,
  'autonomous',
  'rtk-float',
  'rtk-fixed',
  'differential', // DGPS
  'differential', // SBAS
  'rtk-float', // 6 and 7: network RTK in 3D
  'rtk-fixed',
  'rtk-float', // 8 and 9: network RTK in 2D
  'rtk-fixed',
  'rtk-float', // 10: OmniSTAR HP or XP, which is PPP
  'differential', // OmniSTAR VBS
  'rtk-float', // Location RTK
  'differential', // Beacon DGPS
  'rtk-float', // 14: CenterPoint RTX, which is PPP
  'rtk-float', // 15: xFill
];

export function ggkSolution(code: number): number {
  if (code === 15) return BRIDGED;
  return code === 10 || code === 14 ? PPP : PLAIN;
}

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

export const FLOAT_RANK = 4;

/** Higher for a better quality. 0 is a position that was not measured, and -1 is none. */
export function rankOf(quality: Quality | null): number {
  if (quality === 'rtk-fixed') return 5;
  if (quality === 'rtk-float') return FLOAT_RANK;
  if (quality === 'differential') return 3;
  if (quality === 'autonomous') return 2;
  if (quality === 'unknown') return 1;
  return quality === null ? -1 : 0;
}

export function worseOf(first: Quality, second: Quality): Quality {
  return rankOf(second) < rankOf(first) ? second : first;
}

export function isRtk(quality: Quality): boolean {
  return quality === 'rtk-fixed' || quality === 'rtk-float';
}
