import type { Fix } from '../fix';
import { BASE_CHANGED, FEW_DECIMALS } from '../warnings';
import { elapsed } from './date-keeper';
import { ABSENT } from './fields';
import { isRtk } from './quality';
import type { Reading } from './reading';

/** The fewest decimals of a minute whose step, 1.9 mm, is under a centimetre. Five give 19 mm. */
export const ENOUGH_DECIMALS = 6;
/** Some receivers drop trailing zeros, so a short position after a full one is not yet a sign. */
const SHORT_POSITIONS_IN_A_ROW = 3;
/** Milliseconds for which fixes keep `base-changed`: long enough to be seen, and to reach a point being measured. */
const BASE_WARNING_SPAN = 10_000;

/** Names the base station, and warns where an RTK fix is less sure than it looks. */
export class RtkChecks {
  private station = ABSENT;
  private changeTime = ABSENT;
  private shortPositions = SHORT_POSITIONS_IN_A_ROW;

  apply(fix: Fix, epoch: Reading): void {
    const { baseStation, time } = epoch;
    fix.baseStation = baseStation;
    // Without corrections, many receivers fill the field with zeros.
    if (baseStation === 0 && !isRtk(fix.quality) && fix.quality !== 'differential') fix.baseStation = NaN;
    const isShort = epoch.decimals < ENOUGH_DECIMALS;
    if (!epoch.isPartial)
      this.shortPositions = isShort ? Math.min(this.shortPositions + 1, SHORT_POSITIONS_IN_A_ROW) : 0;
    if (!isRtk(fix.quality)) return;
    if (isShort && (epoch.isPartial || this.shortPositions === SHORT_POSITIONS_IN_A_ROW))
      fix.warningBits |= FEW_DECIMALS;

    if (baseStation >= 0 && baseStation !== this.station) {
      if (this.station !== ABSENT) {
        fix.warningBits |= BASE_CHANGED;
        this.changeTime = time;
      }
      this.station = baseStation | 0;
    }
    if (this.changeTime === ABSENT) return;
    if (Math.abs(elapsed(this.changeTime, time)) < BASE_WARNING_SPAN) fix.warningBits |= BASE_CHANGED;
    else this.changeTime = ABSENT;
  }
}
