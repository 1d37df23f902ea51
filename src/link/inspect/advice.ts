import { orNull } from '../../fix';
import { ENOUGH_DECIMALS } from '../../nmea/rtk-checks';
import type { Notice } from '../../notice';
import { rejectsOf } from '../stream/rejects';
import { talkerName } from '../stream/watch';
import { BITS_PER_BYTE, type Findings, FULL_LOAD, type Observation } from './findings';
import { adviceNotice as advise } from './notices';

type Evidence = Findings & Pick<Observation, 'tally' | 'isSerial' | 'today'> & { isLive: boolean };
type Rule = (evidence: Evidence) => Notice | false;

const METRES_PER_MINUTE = 1852;
const DAY_MS = 86_400_000;
const ROLLOVER_DAYS = 1024 * 7;

// A receiver that is set to binary still sends its notices as TXT.
const hasNmea = ({ sentences, rejects, binary }: Evidence): boolean =>
  Object.keys(sentences).some((name) => !name.endsWith('TXT') || !binary.UBX) ||
  rejects.missingChecksum + rejects.badChecksum > 0;

/** Why there is no position. */
const OBSTACLES: Rule[] = [
  ({ bytes, isLive }) => bytes === 0 && advise('advice-no-data', { isLive }),

  (evidence) => {
    const { bytes, binary, tally, isSerial = false } = evidence;
    const protocols = Object.keys(binary);
    const isBinary = bytes > 0 && !hasNmea(evidence) && (protocols.length > 0 || !tally.isText);
    return isBinary && advise('advice-binary-only', { protocols, isSerial });
  },

  (evidence) =>
    evidence.bytes > 0 &&
    evidence.tally.isText &&
    !hasNmea(evidence) &&
    advise('advice-not-nmea', { firstLine: evidence.tally.firstLine ?? null }),

  ({ rejects: { missingChecksum: count }, tally }) =>
    count > tally.counts.sentences / 20 && advise('advice-missing-checksum', { count }),

  (evidence) =>
    evidence.tally.counts.sentences > 0 &&
    hasNmea(evidence) &&
    evidence.epochs === 0 &&
    evidence.rejects.malformed === 0 &&
    advise('advice-no-position', { protocols: Object.keys(evidence.binary) }),

  ({ epochs, fixes }) => epochs > 0 && fixes === 0 && advise('advice-no-fix'),
];

const LINK_FAULTS: Rule[] = [
  ({ rejects: { badChecksum, truncated }, tally }) => {
    const damaged = badChecksum + truncated;
    const share = damaged / (damaged + tally.counts.sentences);
    // One cut sentence is normal where a recording starts or stops.
    const matters = share > 0.01 && (damaged > 1 || tally.counts.sentences === 0);
    return matters && advise('advice-damaged', { share });
  },

  ({ rejects: { malformed: count }, epochs, tally }) => {
    const sample =
      (epochs === 0 || count > tally.counts.sentences / 100) && rejectsOf(tally, 'malformed')?.sample;
    return !!sample && advise('advice-malformed', { count, sample });
  },

  ({ otherReceiver, tally }) => {
    const { followed, ignored, distance, switches } = tally.evidence.rivalry;
    const rivals = { followed: talkerName(followed), ignored: talkerName(ignored), metres: orNull(distance) };
    return otherReceiver + switches > 0 && advise('advice-two-receivers', rivals);
  },

  ({ baud, baudNeeded, bytesPerSecond, epochs, tally }) => {
    const share = baud && bytesPerSecond && epochs > 0 ? (bytesPerSecond * BITS_PER_BYTE) / baud : 0;
    if (baud && share > FULL_LOAD) return advise('advice-slow-link', { load: { share, baud, baudNeeded } });
    return tally.overflowed && advise('advice-slow-link', { load: null });
  },
];

/** What is lacking in the fixes that there are. */
const SHORTCOMINGS: Rule[] = [
  ({ decimals }) => {
    if (decimals === null || decimals >= ENOUGH_DECIMALS) return false;
    const step = Number((METRES_PER_MINUTE / 10 ** decimals).toPrecision(2));
    return advise('advice-few-decimals', { decimals, step });
  },

  ({ qualities }) =>
    !qualities['rtk-fixed'] && advise('advice-no-rtk', { isFloat: 'rtk-float' in qualities }),

  ({ sentences, tally }) =>
    tally.fixesWith.sigmas === 0 &&
    advise('advice-no-sigmas', { hasGst: Object.keys(sentences).some((name) => name.endsWith('GST')) }),

  ({ tally: { fixesWith } }) =>
    fixesWith.altitude + fixesWith.ellipsoidalHeight === 0 && advise('advice-no-height'),

  ({ tally: { fixesWith } }) =>
    fixesWith.altitude > 0 && fixesWith.ellipsoidalHeight === 0 && advise('advice-no-separation'),

  ({ tally: { fixesWith } }) =>
    fixesWith.zeroSeparation > 0 &&
    fixesWith.zeroSeparation === fixesWith.altitude &&
    advise('advice-zero-separation'),

  ({ tally }) => tally.fixesWith.date === 0 && advise('advice-no-date'),

  ({ tally, today = NaN }) =>
    tally.fixesWith.date > 0 &&
    Math.abs(today / DAY_MS - tally.day - ROLLOVER_DAYS) < 2 &&
    advise('advice-week-rollover'),

  ({ tally }) => tally.fixesWith.localDatum > 0 && advise('advice-local-datum'),
];

export function adviceFor(findings: Findings, { tally, isSerial, seconds, today }: Observation): Notice[] {
  const evidence = { ...findings, tally, isSerial, today, isLive: seconds !== undefined };
  const rules = [...OBSTACLES, ...LINK_FAULTS, ...(findings.fixes > 0 ? SHORTCOMINGS : [])];
  return rules.flatMap((rule) => rule(evidence) || []);
}
