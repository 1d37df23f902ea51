/** Running totals of a stream. */
export class Counts {
  bytes = 0;
  /** Complete sentences of any kind that passed the checksum. */
  sentences = 0;
  fixes = 0;
  /** Epochs in which the receiver said that it had no position. */
  noFix = 0;

  // Rejected sentences, by kind.
  badChecksum = 0;
  missingChecksum = 0;
  /** Cut short by another sentence or by binary bytes. */
  truncated = 0;
  /** Over 1,024 bytes. */
  tooLong = 0;
  /** The checksum was right, but a field had the wrong format. */
  malformed = 0;
}
