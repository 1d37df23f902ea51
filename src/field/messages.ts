// The session's news in English. The page translates the codes by itself.

import { distanceBetween } from '../survey/design-point';
import { isWithinTolerance } from './as-staked';
import type { Progress, Refusal, StoredPoint, StoreResult } from './types';

const metres = (value: number): string => `${value.toFixed(3)} m`;

export function describeRefusal(refusal: Refusal): string {
  switch (refusal.reason) {
    case 'quality':
      return `the fix is ${refusal.quality}, not ${refusal.needed}; wait for a better one, or override`;
    case 'sigma-horizontal':
    case 'sigma-vertical':
      return `the ${refusal.reason.slice('sigma-'.length)} sigma is ${metres(refusal.value)}, over ${metres(refusal.limit)}; wait for a better fix, or override`;
    case 'correction-age':
      return `the corrections are ${refusal.value} s old, over ${refusal.limit} s; check their link, or override`;
    case 'spread-horizontal':
    case 'spread-vertical':
      return `the ${refusal.reason.slice('spread-'.length)} spread is ${metres(refusal.value)}, over ${metres(refusal.limit)}; hold the pole still, or override`;
    case 'no-position':
      return 'the fix has no coordinates in this grid; see its warnings';
    case 'quality-changed':
      return "the fix's quality changed while averaging; store again";
    case 'antenna-changed':
      return 'the antenna height changed while averaging; store again';
    case 'frame-changed':
      return "the receiver's frame changed while averaging; store again";
    case 'antenna-unconfirmed':
      return "the antenna height is not the job's last; press a for that one or k to keep this, or set it on the page";
    case 'no-fix':
      return 'there is no live fix; wait for the receiver';
    case 'no-job':
      return 'there is no job to store in; start gridfix with --job <file>';
    case 'busy':
      return 'a point is being stored already; wait for it';
    case 'cancelled':
      return 'it was cancelled';
    case 'write-failed':
      return `the job could not be written (${refusal.detail}); check the disk`;
  }
}

export const describeLostAntenna = (now: number, former: number): string =>
  `the antenna height is ${metres(now)}, but the job's last was ${metres(former)}; choose on the panel or the page, or give --antenna-height ${former}`;

/** For one line of the panel. */
export const askAntenna = (now: number, former: number): string =>
  `ANTENNA? k keeps ${now.toFixed(3)}, a takes ${former.toFixed(3)}`;

export const describeProgress = ({ count, epochs, spread }: Progress): string =>
  `${count}/${epochs} spread ${metres(spread.horizontal)}`;

function doubtOf(point: StoredPoint): string | undefined {
  const { design, override } = point;
  if (override.length > 0) return 'OVERRIDE';
  return design && !isWithinTolerance(point, design) ? 'OUT OF TOLERANCE' : undefined;
}

export function describeStored(point: StoredPoint): string {
  const { design, spread, override } = point;
  const facts = [
    `spread ${metres(spread.horizontal)}`,
    `antenna ${metres(point.antennaHeight)}`,
    design && `${metres(distanceBetween(point, design))} from ${design.id}`,
    override.length > 0 ? `OVERRIDE of ${override.join(' and ')}` : doubtOf(point),
  ];
  return `stored ${point.id}: ${facts.filter(Boolean).join(', ')}`;
}

/** For one line of the panel. On a small screen the whole message has scrolled away. */
export function describeBriefly(result: StoreResult): string {
  if (!result.stored) {
    const { refusal } = result;
    return `NOT stored: ${refusal.reason === 'quality' ? refusal.quality : refusal.reason}`;
  }
  const { id, spread } = result.point;
  const doubt = doubtOf(result.point);
  return doubt ? `stored ${doubt} ${id}` : `stored ${id}, spread ${metres(spread.horizontal)}`;
}
