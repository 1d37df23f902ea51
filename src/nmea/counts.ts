/** Running totals of a stream. */
export class Counts {
  bytes = 0;
  /** Complete sentences of any kind that passed the checksum. */
  sentences = 0;
  fixes = 0;
  /** Epochs in which the receiver said that it had no position. */
  noFix = 0;
  /** Positions that were ignored because they came from a second receiver. */
  otherReceiver = 0;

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

export type RejectKind = 'badChecksum' | 'missingChecksum' | 'truncated' | 'tooLong' | 'malformed';

/** The first sentence that was rejected for one cause. */
export interface RejectSample {
  /** From the `$`, one character a byte, and at most 1,024. */
  text: string;
  /** For a malformed one: the faulty field is the `field`th of those that start at the character `from`. */
  from: number;
  field: number;
}
