// The advice of an inspection. Unlike other notices, each is whole sentences.

import { type Notice, noticesOf, type Word } from '../../notice';

const percent = (share: number): string => `${Math.round(100 * share)}%`;
const TURN_ON_NMEA = "Turn on NMEA (GGA, RMC and GST) with the maker's tool, or read it through gpsd.";
const SEND_LESS = 'lower the fix rate, or turn off GSV and GSA.';

export const ADVICE_PHRASES = {
  'advice-no-data': ({ isLive }: { isLive: boolean }) =>
    isLive
      ? "No data came. Check the receiver's power and cable, and that it sends NMEA on this port."
      : 'The log is empty.',
  'advice-binary-only': ({ protocols, isSerial }: { protocols: string[]; isSerial: boolean }) => {
    if (protocols.length > 0) return `The data is binary only (${protocols.join(' and ')}). ${TURN_ON_NMEA}`;
    const cause = isSerial ? 'the baud rate is wrong' : 'it was taken at a wrong baud rate';
    return `The data is binary only, of no known protocol, or ${cause}. ${TURN_ON_NMEA}`;
  },
  'advice-not-nmea': ({ firstLine }: { firstLine: string | null }) =>
    `The data is text but not NMEA${firstLine ? ` ("${firstLine}")` : ''}. ` +
    "Check that this is the receiver's NMEA output.",
  'advice-missing-checksum': ({ count }: { count: number }) =>
    `${count} sentences have no checksum and are not used. Turn checksums on in the receiver.`,
  'advice-no-position': ({ protocols }: { protocols: string[] }) =>
    `No valid sentence gives a position${protocols.length > 0 ? `, and ${protocols.join(' and ')} is not decoded` : ''}. ` +
    'Turn on GGA, RMC and GST in the receiver.',
  'advice-no-fix': () =>
    'The receiver has no fix. Check the antenna and its view of the sky; a cold start can take minutes.',

  'advice-damaged': ({ share }: { share: number }) =>
    `${percent(share)} of the sentences are damaged (wrong checksum, or cut short). Check the cable, ` +
    'that the link is fast enough, and that no other program reads the port.',
  'advice-malformed': ({ count, sample }: { count: number; sample: Notice }, word: Word) =>
    `Sentences with a right checksum but a malformed field are not used: ${count}, such as ${word(sample)}. ` +
    "The cable is not the cause. Check the receiver's NMEA settings and firmware.",
  /** The receivers are named by their talkers. */
  'advice-two-receivers': ({
    followed,
    ignored,
    metres,
  }: {
    followed: string;
    ignored: string;
    metres: number | null;
  }) =>
    `The stream holds two receivers${metres === null ? '' : `, ${metres.toFixed(1)} m apart`}. ` +
    (followed === ignored
      ? 'The better one is followed. '
      : `${followed} is followed, and ${ignored} is ignored. `) +
    'Check which antenna is on the pole, and leave the other out of the stream.',
  /** Without a `load`, it is the receiver that has said so. */
  'advice-slow-link': ({
    load,
  }: {
    load: { share: number; baud: number; baudNeeded: number | null } | null;
  }) =>
    load
      ? `The link is too slow for this rate: the data takes ${percent(load.share)} of what ${load.baud} baud carries, ` +
        `so fixes come late or are lost. Use ${load.baudNeeded ?? 'over 921600'} baud, ${SEND_LESS} ` +
        "A receiver's own USB port has no such limit."
      : `The link is too slow for this rate: the receiver reports a full output buffer. Raise the baud rate, ${SEND_LESS}`,

  'advice-few-decimals': ({ decimals, step }: { decimals: number; step: number }) =>
    `Too few decimals for centimetres: ${decimals} decimals of a minute are steps of ${step} m. ` +
    "Turn on the receiver's high-precision NMEA.",
  'advice-no-rtk': ({ isFloat }: { isFloat: boolean }) =>
    isFloat
      ? 'RTK is float, never fixed, so expect decimetres. Try a more open sky or a nearer base.'
      : 'No fix is marked RTK. Centimetres need an RTK receiver and corrections.',
  'advice-no-sigmas': ({ hasGst }: { hasGst: boolean }) =>
    hasGst
      ? 'GST has no values for these fixes, so there are no sigmas.'
      : 'No GST, so no sigmas. Turn on GST in the receiver.',
  'advice-no-height': () =>
    'No height, so no combined scale and no cut or fill. Turn on GGA in the receiver.',
  'advice-no-separation': () =>
    'No geoid separation, so the ellipsoidal height is unknown and no geoid model can be applied. ' +
    "Turn on the receiver's geoid output.",
  'advice-zero-separation': () =>
    "The geoid separation is always 0, so the receiver's height may be above the ellipsoid, not the sea. " +
    'Check it on a known mark, and use a geoid model.',
  'advice-no-date': () =>
    'No date, so plate motion cannot be corrected. Turn on RMC or ZDA, or give the year.',
  'advice-week-rollover': () =>
    "The receiver's date is 1,024 weeks behind this computer's. Update its firmware, or give the year.",
  'advice-local-datum': () =>
    'DTM says that the positions are on a local datum. Set the receiver to WGS 84, or name its frame.',
};

export const adviceNotice = noticesOf(ADVICE_PHRASES);
