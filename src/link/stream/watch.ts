import type { Fix } from '../../fix';
import type { Notice } from '../../notice';
import { type Warning, warningCodes } from '../../warnings';
import type { Sink } from '../sink';
import { notice } from './notices';
import type { Counted } from './rejects';

const EXPLANATIONS: Record<Warning, (fix: Fix) => Notice> = {
  'frame-assumed': ({ quality, receiverFrame }) =>
    notice('warning-frame-assumed', { quality, frame: receiverFrame }),
  'epoch-unknown': () => notice('warning-epoch-unknown'),
  'model-missing': () => notice('warning-model-missing'),
  'outside-area': ({ crs }) => notice('warning-outside-area', { crs }),
  'outside-model': () => notice('warning-outside-model'),
  'local-datum': () => notice('warning-local-datum'),
  'receiver-geoid': () => notice('warning-receiver-geoid'),
  simulated: () => notice('warning-simulated'),
  'site-mismatch': ({ site }) => notice('warning-site-mismatch', { site: site ?? '' }),
  'outside-site': ({ site }) => notice('warning-outside-site', { site: site ?? '' }),
};

const GPS_ROLLOVER_DAYS = 1024 * 7;

export interface StreamWatchOptions {
  pipeline: Counted;
  tell: (notice: Notice) => void;
  /** Days since 1970 by the host's clock, for a live run only. It never changes a result. */
  today?: number;
}

/** Tells the surveyor what a stream's warnings mean, and what to do about them. */
export class StreamWatch implements Sink {
  private explained = 0;
  private today: number;

  constructor(private readonly options: StreamWatchOptions) {
    this.today = options.today ?? NaN;
  }

  fix(fix: Fix): void {
    const { tell } = this.options;
    if (Math.abs(this.today - GPS_ROLLOVER_DAYS - fix.day) < 7) {
      tell(notice('stream-week-rollover'));
      this.today = NaN;
    }
    const fresh = fix.warningBits & ~this.explained;
    if (fresh === 0) return;
    this.explained |= fresh;
    for (const code of warningCodes(fresh)) tell(EXPLANATIONS[code](fix));
  }

  status(): void {}

  async close(): Promise<void> {}
}
