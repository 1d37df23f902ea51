import type { Fix } from '../../src/fix';
import type { Counts } from '../../src/nmea/counts';
import * as warnings from '../../src/warnings';
import type { Reporter, Sink } from '../../src/link/sink';

const EXPLANATIONS: [bit: number, explain: (fix: Fix) => string][] = [
  [
    warnings.FRAME_ASSUMED,
    (fix) =>
      `NMEA does not name its frame, so this ${fix.quality} fix is taken as ${fix.receiverFrame}; ` +
      'declare the frame with --receiver-frame',
  ],
  [
    warnings.EPOCH_UNKNOWN,
    () =>
      'the stream has given no date, so plate motion is left in, up to 1 m; turn on RMC or ZDA, or give --epoch',
  ],
  [
    warnings.MODEL_MISSING,
    () =>
      'a model is not on this machine, so a less exact route is taken; "gridfix data" shows how to get it',
  ],
  [warnings.OUTSIDE_AREA, (fix) => `the position is outside the area of ${fix.crs}; check --crs`],
  [warnings.OUTSIDE_MODEL, () => 'the position is outside a model, so what rests on that model is unknown'],
  [
    warnings.LOCAL_DATUM,
    () => 'the receiver is set to a local datum; set it to WGS 84, or name the datum with --receiver-frame',
  ],
  [
    warnings.RECEIVER_GEOID,
    () =>
      "cut and fill rest on the receiver's own geoid, which can be 4 m off; give --geoid, or a --site with heights",
  ],
  [warnings.SIMULATED, () => 'these positions rest on "gridfix simulate": they are made up, and no survey'],
  [
    warnings.SITE_MISMATCH,
    (fix) =>
      `the site ${fix.site} was not measured with this frame, shift or geoid, so what rests on it is unknown; ` +
      'give the options that its file names, or calibrate again',
  ],
  [
    warnings.OUTSIDE_SITE,
    (fix) =>
      `the position is far outside the control points of the site ${fix.site}; calibrate on points around it`,
  ],
];

const GPS_ROLLOVER_DAYS = 1024 * 7;

/** Says in words, once, what each warning code means and what to do about it. */
export class Notices implements Sink {
  private told = 0;

  /** @param today Days since 1970 by this machine's clock, for a live run. It only ever prompts a message. */
  constructor(
    private readonly reporter: Reporter,
    private today = NaN,
  ) {}

  fix(fix: Fix): void {
    if (Math.abs(this.today - GPS_ROLLOVER_DAYS - fix.day) < 7) {
      this.reporter.say(
        "the receiver's date is 1,024 weeks early, as old firmware's is; give the year with --epoch",
      );
      this.today = NaN;
    }
    const fresh = fix.warningBits & ~this.told;
    if (fresh === 0) return;
    this.told |= fresh;
    for (const [bit, explain] of EXPLANATIONS) if (fresh & bit) this.reporter.say(explain(fix));
  }

  status(): void {}

  async close(): Promise<void> {}
}

/** Such as "2 with a wrong checksum, 1 cut short"; empty if nothing was rejected. */
export function describeRejects(counts: Counts): string {
  const kinds = [
    [counts.badChecksum, 'with a wrong checksum'],
    [counts.missingChecksum, 'without a checksum'],
    [counts.truncated, 'cut short'],
    [counts.tooLong, 'over 1,024 bytes'],
    [counts.malformed, 'with a malformed field'],
  ] as const;
  return kinds.flatMap(([count, kind]) => (count > 0 ? [`${count} ${kind}`] : [])).join(', ');
}

/** The likeliest cause and its way out. */
export function whyNoFix(counts: Counts): string {
  const rejects = describeRejects(counts);
  if (counts.bytes === 0) return 'it is empty';
  if (counts.missingChecksum > 0 && counts.missingChecksum >= counts.noFix) {
    return `sentences were rejected (${rejects}); --allow-missing-checksum admits those without a checksum`;
  }
  if (counts.noFix > 0) return 'the receiver had no position in any epoch; give its antenna open sky';
  if (rejects !== '') return `sentences were rejected (${rejects}); check the cable and the baud rate`;
  if (counts.sentences > 0) return 'no sentence in it gives a position; turn on GGA in the receiver';
  return 'it holds no NMEA; set the receiver to send NMEA, and check the baud rate';
}
