import type { PHRASES } from '../../../src/link/stream/notices';
import type { Rewording } from '../../../src/notice';

export const STREAM_WORDS: Partial<Rewording<typeof PHRASES>> = {
  'warning-frame-assumed': ({ quality, frame }) =>
    `NMEA does not name its frame, so this ${quality} fix is taken as ${frame}; ` +
    'declare the frame with --receiver-frame',
  'warning-epoch-unknown': () =>
    'the stream has given no date, so plate motion of up to 1 m is not corrected; turn on RMC or ZDA, or give --epoch',
  'warning-model-missing': () =>
    'a model is not on this machine, so a less exact route is taken; "gridfix data" shows how to get it',
  'warning-outside-area': ({ crs }) => `the position is outside the area of ${crs}; check --crs`,
  'warning-local-datum': () =>
    'the receiver is set to a local datum; set it to WGS 84, or name the datum with --receiver-frame',
  'warning-receiver-geoid': () =>
    "cut and fill use the receiver's own geoid, which can be 4 m off; give --geoid, or a --site with heights",
  'stream-week-rollover': () =>
    "the receiver's date is 1,024 weeks early, a fault of old firmware; give the year with --epoch",
  'stream-lacks-checksums': ({ counts, sample }, word) =>
    `sentences were rejected (${word(counts)}), for example ${word(sample)}; ` +
    '--allow-missing-checksum accepts those without a checksum',
};
