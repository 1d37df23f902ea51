// What is told about a receiver's stream, in English.

import { type Notice, noticesOf, type Word } from '../../notice';
import type { Quality } from '../../records';

/** How many sentences were rejected, by kind. */
export interface RejectCounts {
  badChecksum: number;
  missingChecksum: number;
  truncated: number;
  tooLong: number;
  malformed: number;
}

interface FrameChange {
  from: string;
  to: string;
  quality: Quality;
  metres: number;
}

/** Two receivers, by their talkers. */
interface Rivals {
  followed: string;
  ignored: string;
  metres: number | null;
}

/** Each is a notice of its own. */
export interface Rejects {
  counts: Notice;
  sample: Notice;
}

/** Such as "2 with a wrong checksum, 1 cut short", from a language's words for the kinds. */
export function listRejects(counts: RejectCounts, words: Record<keyof RejectCounts, string>): string {
  return (Object.keys(words) as (keyof RejectCounts)[])
    .filter((kind) => counts[kind] > 0)
    .map((kind) => `${counts[kind]} ${words[kind]}`)
    .join(', ');
}

export const PHRASES = {
  'warning-frame-assumed': ({ quality, frame }: { quality: Quality; frame: string }) =>
    `NMEA does not name its frame, so this ${quality} fix is taken as ${frame}; declare the receiver's frame`,
  'warning-epoch-unknown': () =>
    'the stream has given no date, so plate motion of up to 1 m is not corrected; turn on RMC or ZDA, or give the epoch',
  'warning-model-missing': () => 'a model is missing, so a less exact route is taken; get the model',
  'warning-outside-area': ({ crs }: { crs: string }) =>
    `the position is outside the area of ${crs}; check the grid`,
  'warning-outside-model': () => 'the position is outside a model, so what depends on that model is unknown',
  'warning-local-datum': () =>
    "the receiver is set to a local datum; set it to WGS 84, or declare that datum as the receiver's frame",
  'warning-receiver-geoid': () =>
    "cut and fill use the receiver's own geoid, which can be 4 m off; choose a geoid, or a site with heights",
  'warning-simulated': () => 'these positions are simulated; do not use them as survey data',
  'warning-site-mismatch': ({ site }: { site: string }) =>
    `the site ${site} was not measured with this frame, shift or geoid, so what depends on it is unknown; ` +
    'give the options that its file names, or calibrate again',
  'warning-outside-site': ({ site }: { site: string }) =>
    `the position is far outside the control points of the site ${site}; calibrate on points around it`,
  'warning-few-decimals': () =>
    'the receiver gives under six decimals of a minute, so its RTK positions move in steps of 2 cm or more; ' +
    'turn on its high-precision NMEA',
  'warning-no-separation': () =>
    'the receiver gives no geoid separation or ellipsoidal height, so the geoid cannot be applied and there is ' +
    'no height; turn on GGA with its separation',

  'stream-frame-changed': ({ from, to, quality, metres }: FrameChange) =>
    `the frame changed from ${from} to ${to} with this ${quality} fix, so coordinates jump by ${metres.toFixed(2)} m`,
  'stream-base-changed': ({ from, to }: { from: number; to: number }) =>
    `the base station changed from ${from} to ${to}; coordinates may have shifted, so check on a known mark`,
  'stream-other-receiver': ({ followed, ignored, metres }: Rivals) =>
    `the stream holds two receivers${metres === null ? '' : `, ${metres.toFixed(1)} m apart`}: ` +
    (followed === ignored
      ? `both use the talker ${followed}; the better one is followed, and the other is ignored`
      : `${followed} is followed, and ${ignored} is ignored`),
  'stream-receiver-switched': ({ followed, ignored }: Rivals) =>
    `positions now come from the other receiver, ${followed} in place of ${ignored}; check which antenna is on the pole`,
  'stream-zero-separation': () =>
    "the geoid separation is always 0, so the receiver's height may be above the ellipsoid, not the sea; " +
    'check it on a known mark',
  'stream-week-rollover': () =>
    "the receiver's date is 1,024 weeks early, a fault of old firmware; give the year as the epoch",

  'stream-reject-counts': (counts: RejectCounts) =>
    listRejects(counts, {
      badChecksum: 'with a wrong checksum',
      missingChecksum: 'without a checksum',
      truncated: 'cut short',
      tooLong: 'over 1,024 bytes',
      malformed: 'with a malformed field',
    }),
  'stream-rejects': ({ counts, sample }: Rejects, word: Word) =>
    `sentences rejected: ${word(counts)}; for example ${word(sample)}`,
  'stream-fault-checksum': ({ sentence, expected }: { sentence: string; expected: string }) =>
    `${sentence}, whose checksum should be ${expected}`,
  'stream-fault-no-checksum': ({ sentence }: { sentence: string }) => `${sentence}, which has no checksum`,
  'stream-fault-cut': ({ sentence }: { sentence: string }) => `${sentence}, which stops there`,
  'stream-fault-long': ({ sentence }: { sentence: string }) => `${sentence}, which is too long`,
  'stream-fault-field': ({ sentence, field, text }: { sentence: string; field: number; text: string }) =>
    `${sentence}, whose field ${field} ${text === '' ? 'is empty' : `cannot be "${text}"`}`,

  'stream-empty': () => 'it is empty',
  'stream-lacks-checksums': ({ counts, sample }: Rejects, word: Word) =>
    `sentences were rejected (${word(counts)}), for example ${word(sample)}; turn on checksums in the receiver`,
  'stream-never-fixed': () => 'the receiver had no position in any epoch; move its antenna under open sky',
  'stream-all-rejected': ({ counts, sample }: Rejects, word: Word) =>
    `sentences were rejected (${word(counts)}), for example ${word(sample)}; check the cable and the baud rate`,
  'stream-all-malformed': ({ counts, sample }: Rejects, word: Word) =>
    `sentences were rejected (${word(counts)}), for example ${word(sample)}; ` +
    'the fault is in the receiver: check its NMEA settings, or turn on another position sentence',
  'stream-lacks-positions': () => 'no sentence in it gives a position; turn on GGA in the receiver',
  'stream-not-nmea': () => 'it holds no NMEA; set the receiver to send NMEA, and check the baud rate',
};

export const notice = noticesOf(PHRASES);
