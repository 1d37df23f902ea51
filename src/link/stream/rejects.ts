// What a stream's counts say: which sentences were rejected, and why there was no fix.

import type { Notice } from '../../notice';
import type { Pipeline } from '../../pipeline';
import { notice } from './notices';

export type Counted = Pick<Pipeline, 'counts'>;

function countsOf({ counts }: Counted): Notice | undefined {
  const { badChecksum, missingChecksum, truncated, tooLong, malformed } = counts;
  if (badChecksum + missingChecksum + truncated + tooLong + malformed === 0) return undefined;
  return notice('stream-reject-counts', { badChecksum, missingChecksum, truncated, tooLong, malformed });
}

/** Undefined if nothing was rejected. */
export function rejectsNotice(pipeline: Counted): Notice | undefined {
  const counts = countsOf(pipeline);
  return counts && notice('stream-rejects', { counts });
}

/** The likeliest cause and its way out. It follows words such as "no fix from COM3:". */
export function whyNoFix(pipeline: Counted): Notice {
  const { bytes, missingChecksum, noFix, sentences } = pipeline.counts;
  const counts = countsOf(pipeline);
  if (bytes === 0) return notice('stream-empty');
  if (counts && missingChecksum > 0 && missingChecksum >= noFix)
    return notice('stream-lacks-checksums', { counts });
  if (noFix > 0) return notice('stream-never-fixed');
  if (counts) return notice('stream-all-rejected', { counts });
  return notice(sentences > 0 ? 'stream-lacks-positions' : 'stream-not-nmea');
}
