/** What a stream has held so far. */
export class Counts {
  bytes = 0;
  /** Sentences of any kind that were framed whole. */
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
  /** The checksum held, but a field was not of its form. */
  malformed = 0;
}
