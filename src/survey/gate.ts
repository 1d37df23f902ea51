import { GridfixError, requireInRange } from '../errors';
import type { Fix } from '../fix';
import type { Quality } from '../records';
import { GATE, MEASURED_QUALITIES } from './defaults';
import type { GateFailure } from './refusal';
import type { OptionNames } from '../option-names';

/** What a fix must meet. A sigma or an age that the receiver does not give is not held against it. */
export interface GateLimits {
  /** The least that passes. */
  quality?: (typeof MEASURED_QUALITIES)[number];
  /** Metres: the root of the east and north sigmas' squares. */
  sigmaHorizontal?: number;
  sigmaVertical?: number;
  /** Seconds. */
  correctionAge?: number;
}

export const GATE_OPTIONS: OptionNames<GateLimits> = {
  quality: true,
  sigmaHorizontal: true,
  sigmaVertical: true,
  correctionAge: true,
};

const rank = (quality: Quality): number => (MEASURED_QUALITIES as readonly Quality[]).indexOf(quality);

export class Gate {
  private readonly quality: Quality;
  private readonly sigmaHorizontal: number;
  private readonly sigmaVertical: number;
  private readonly correctionAge: number;

  constructor(limits: GateLimits = {}) {
    const limit = (name: Exclude<keyof GateLimits, 'quality'>): number =>
      requireInRange(`the limit ${name}`, limits[name] ?? GATE[name], 0, 10_000);
    this.quality = limits.quality ?? GATE.quality;
    this.sigmaHorizontal = limit('sigmaHorizontal');
    this.sigmaVertical = limit('sigmaVertical');
    this.correctionAge = limit('correctionAge');
    if (rank(this.quality) < 0) {
      const choice = MEASURED_QUALITIES.join(', ');
      throw new GridfixError('invalid-option', `the least quality is "${this.quality}"; use ${choice}`);
    }
  }

  /** Null if the fix passes. Allocates nothing. */
  reasonAgainst(fix: Fix): GateFailure['reason'] | null {
    if (rank(fix.quality) < rank(this.quality)) return 'quality';
    const east = Number.isNaN(fix.sigmaEast) ? 0 : fix.sigmaEast;
    const north = Number.isNaN(fix.sigmaNorth) ? 0 : fix.sigmaNorth;
    if (Math.sqrt(east * east + north * north) > this.sigmaHorizontal) return 'sigma-horizontal';
    if (fix.sigmaUp > this.sigmaVertical) return 'sigma-vertical';
    return fix.correctionAge > this.correctionAge ? 'correction-age' : null;
  }

  failure(fix: Fix): GateFailure | null {
    const reason = this.reasonAgainst(fix);
    switch (reason) {
      case null:
        return null;
      case 'quality':
        return { reason, quality: fix.quality, needed: this.quality };
      case 'sigma-horizontal':
        return {
          reason,
          value: Math.hypot(fix.sigmaEast || 0, fix.sigmaNorth || 0),
          limit: this.sigmaHorizontal,
        };
      case 'sigma-vertical':
        return { reason, value: fix.sigmaUp, limit: this.sigmaVertical };
      case 'correction-age':
        return { reason, value: fix.correctionAge, limit: this.correctionAge };
    }
  }
}
