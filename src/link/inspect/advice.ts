import { BITS_PER_BYTE, type Findings, FULL_LOAD, type Observation } from './findings';

export interface Advice {
  code: string;
  text: string;
}

type Evidence = Findings & Pick<Observation, 'tally' | 'isSerial'> & { isLive: boolean };
type Rule = (evidence: Evidence) => string | false;

const METRES_PER_MINUTE = 1852;
/** The fewest decimals of a minute whose step, 1.9 mm, is under a centimetre. */
const ENOUGH_DECIMALS = 6;
const DAY_MS = 86_400_000;
const ROLLOVER_DAYS = 1024 * 7;

// A receiver that is set to binary still sends its notices as TXT.
const hasNmea = ({ sentences, rejects, binary }: Evidence): boolean =>
  Object.keys(sentences).some((name) => !name.endsWith('TXT') || !binary.UBX) ||
  rejects.missingChecksum + rejects.badChecksum > 0;
const binaryNames = ({ binary }: Evidence): string => Object.keys(binary).join(' and ');
const percent = (share: number): string => `${Math.round(100 * share)}%`;

/** Why there is no position. */
const OBSTACLES: Record<string, Rule> = {
  'no-data': ({ bytes, isLive }) =>
    bytes === 0 &&
    (isLive
      ? "No data came. Check the receiver's power and cable, and that it sends NMEA on this port."
      : 'The log is empty.'),

  'binary-only': (evidence) => {
    const { bytes, tally, isSerial } = evidence;
    if (bytes === 0 || hasNmea(evidence)) return false;
    const wayOut = "Turn on NMEA (GGA, RMC and GST) with the maker's tool, or read it through gpsd.";
    if (binaryNames(evidence)) return `The data is binary only (${binaryNames(evidence)}). ${wayOut}`;
    if (tally.isText) return false;
    const cause = isSerial ? 'the baud rate is wrong' : 'it was taken at a wrong baud rate';
    return `The data is binary only, of no known protocol, or ${cause}. ${wayOut}`;
  },

  'not-nmea': (evidence) =>
    evidence.bytes > 0 &&
    evidence.tally.isText &&
    !hasNmea(evidence) &&
    `The data is text but not NMEA${evidence.tally.firstLine ? ` ("${evidence.tally.firstLine}")` : ''}. ` +
      "Check that this is the receiver's NMEA output.",

  'missing-checksum': ({ rejects, tally }) =>
    rejects.missingChecksum > tally.counts.sentences / 20 &&
    `${rejects.missingChecksum} sentences have no checksum and are not used. ` +
      'Turn checksums on in the receiver, or admit them with --allow-missing-checksum.',

  'no-position': (evidence) =>
    evidence.tally.counts.sentences > 0 &&
    hasNmea(evidence) &&
    evidence.epochs === 0 &&
    `No sound sentence gives a position${binaryNames(evidence) && `, and ${binaryNames(evidence)} is not decoded`}. ` +
      'Turn on GGA, RMC and GST in the receiver.',

  'no-fix': ({ epochs, fixes }) =>
    epochs > 0 &&
    fixes === 0 &&
    'The receiver has no fix. Check the antenna and its view of the sky; a cold start can take minutes.',
};

const LINK_FAULTS: Record<string, Rule> = {
  damaged: ({ rejects: { badChecksum, truncated }, tally }) => {
    const damaged = badChecksum + truncated;
    const share = damaged / (damaged + tally.counts.sentences);
    // One cut sentence is normal where a recording starts or stops.
    const matters = share > 0.01 && (damaged > 1 || tally.counts.sentences === 0);
    return (
      matters &&
      `${percent(share)} of the sentences are damaged (wrong checksum, or cut short). Check the cable, ` +
        'that the link is fast enough, and that no other program reads the port.'
    );
  },

  'slow-link': ({ baud, baudNeeded, bytesPerSecond, epochs, tally }) => {
    const load = baud && bytesPerSecond && epochs > 0 ? (bytesPerSecond * BITS_PER_BYTE) / baud : 0;
    const wayOut = 'lower the fix rate, or turn off GSV and GSA.';
    if (load > FULL_LOAD) {
      return (
        `The link is too slow for this rate: the data takes ${percent(load)} of what ${baud} baud carries, ` +
        `so fixes come late or are lost. Use ${baudNeeded ?? 'over 921600'} baud, ${wayOut} ` +
        "A receiver's own USB port has no such limit."
      );
    }
    return (
      tally.overflowed &&
      `The link is too slow for this rate: the receiver reports a full output buffer. Raise the baud rate, ${wayOut}`
    );
  },
};

/** What is lacking in the fixes that there are. */
const SHORTCOMINGS: Record<string, Rule> = {
  'few-decimals': ({ decimals }) =>
    decimals !== null &&
    decimals < ENOUGH_DECIMALS &&
    `Too few decimals for centimetres: ${decimals} decimals of a minute are steps of ` +
      `${Number((METRES_PER_MINUTE / 10 ** decimals).toPrecision(2))} m. ` +
      "Turn on the receiver's high-precision NMEA.",

  'no-rtk': ({ qualities }) =>
    !qualities['rtk-fixed'] &&
    (qualities['rtk-float']
      ? 'RTK is float, never fixed, so expect decimetres. Try a more open sky or a nearer base.'
      : 'No fix is marked RTK. Centimetres need an RTK receiver and corrections (--ntrip).'),

  'no-sigmas': ({ sentences, tally }) =>
    tally.fixesWith.sigmas === 0 &&
    (Object.keys(sentences).some((name) => name.endsWith('GST'))
      ? 'GST has no values for these fixes, so there are no sigmas.'
      : 'No GST, so no sigmas. Turn on GST in the receiver.'),

  'no-height': ({ tally: { fixesWith } }) =>
    fixesWith.altitude + fixesWith.ellipsoidalHeight === 0 &&
    'No height, so no combined scale and no cut or fill. Turn on GGA in the receiver.',

  'no-separation': ({ tally: { fixesWith } }) =>
    fixesWith.altitude > 0 &&
    fixesWith.ellipsoidalHeight === 0 &&
    'No geoid separation, so the ellipsoidal height is unknown and no geoid model can be applied. ' +
      "Turn on the receiver's geoid output.",

  'zero-separation': ({ tally: { fixesWith } }) =>
    fixesWith.zeroSeparation > 0 &&
    fixesWith.zeroSeparation === fixesWith.altitude &&
    "The geoid separation is always 0, so the receiver's height may be above the ellipsoid, not the sea. " +
      'Check it on a known mark, and use --geoid.',

  'no-date': ({ tally }) =>
    tally.fixesWith.date === 0 &&
    'No date, so the motion of the plates cannot be allowed for. Turn on RMC or ZDA, or give --epoch.',

  'week-rollover': ({ tally, isLive }) =>
    isLive &&
    tally.fixesWith.date > 0 &&
    Math.abs(Date.now() / DAY_MS - tally.day - ROLLOVER_DAYS) < 2 &&
    "The receiver's date is 1,024 weeks behind this computer's. Update its firmware, or give --epoch.",

  'local-datum': ({ tally }) =>
    tally.fixesWith.localDatum > 0 &&
    'DTM says that the positions are on a local datum. Set the receiver to WGS 84, or give --receiver-frame.',
};

/** What stands between this receiver and centimetres, the gravest first. */
export function adviceFor(findings: Findings, { tally, isSerial, seconds }: Observation): Advice[] {
  const evidence = { ...findings, tally, isSerial, isLive: seconds !== undefined };
  const rules = { ...OBSTACLES, ...LINK_FAULTS, ...(findings.fixes > 0 ? SHORTCOMINGS : {}) };
  return Object.entries(rules).flatMap(([code, rule]) => {
    const text = rule(evidence);
    return text ? [{ code, text }] : [];
  });
}
