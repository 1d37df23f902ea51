import assert from 'node:assert/strict';
import { rejectsNotice } from '../../src/link/stream/rejects';
import { createPipeline, type PipelineOptions } from '../../src/pipeline';
import type { FixRecord, StatusRecord } from '../../src/records';
import { clock, epoch, gga, receiver, rmc, sentence, TAMPERE, times } from '../support/nmea';
import { cutUp } from './cutting';

// Chosen by the input's first byte.
const SETTINGS: PipelineOptions[] = [
  { crs: 'tm35fin' },
  { crs: 'crtm05', allowMissingChecksum: true },
  { crs: 'utm', antennaHeight: 2 },
  { crs: 'lambert-norte' },
];
const SAN_JOSE = '0956.0000,N,08405.0000,W';
const [ROVER, PHONE] = [receiver(), receiver({ talker: 'GP', north: 5, code: 1, mode: 'A' })];

/** Made-up streams with every sentence that the position path reads. */
export const seeds = [
  epoch(43_200) + epoch(43_201) + epoch(43_202),
  `%${gga(86_399, 5, SAN_JOSE)}${rmc(86_399, '311226', SAN_JOSE)}${gga(0, 0)}${gga(1, 1, SAN_JOSE)}`,
  `&${sentence('GNZDA,235960.00,31,12,2016,00,00')}${sentence(`GNGLL,${TAMPERE},235960.00,A,D`)}`,
  `'${sentence(`GNGNS,${clock(5)},${SAN_JOSE},RRN,12,0.8,1150.2,9.1,1.0,0001,V`)}${sentence(`GPGNS,${clock(5)},,,,,,7,,,,1.0,0001`)}`,
  sentence(`PTNL,GGK,${clock(7)},070226,${TAMPERE},3,10,1.8,EHT131.105,M`),
  sentence(`PUBX,00,${clock(9)},${TAMPERE},131.1,D3,0.5,0.9,0.01,77.5,0.0,1,0.9,1.2,0.8,9,0,0`),
  sentence('GPDTM,999,,0.08,N,0.07,E,-47.7,W84') +
    gga(11) +
    sentence('GPVTG,77.5,T,,M,0.4,N,0.8,K,A') +
    sentence('GNGSA,A,3,01,02,03,04,,,,,,,,,1.5,0.9,1.2,1') +
    gga(12),
  `\xb5\x62\x01\x07\x02\x00$\n\x00\x00NMEA,${gga(13).trim()},1782993600000\r${gga(14).slice(0, 30)}${gga(15)}`,
  times(4, (time) => PHONE.gst(time) + PHONE.gga(time) + ROVER.rmc(time) + ROVER.gga(time)),
  times(7, (time) => (time < 2 ? ROVER.gga(time) : '') + PHONE.gga(time + 0.4)),
  times(3, (time) => PHONE.gga(time, { talker: 'GN' }) + ROVER.gga(time, { station: `000${time}` })),
  times(
    4,
    (time) => ROVER.rmc(time + 1) + ROVER.gga(time, { code: 5 }) + ROVER.ggk(time, { code: 12 + time }),
  ),
];

/** Gives most sentences a right checksum, which a mutation would hit once in 256 times. Lower case keeps a wrong one. */
function withChecksums(bytes: Buffer): Buffer {
  const repair = (_: string, body: string): string => sentence(body).trimEnd();
  return Buffer.from(bytes.toString('latin1').replace(/\$([^$*\r\n]*)\*[\dA-F]{2}/g, repair), 'latin1');
}

function read(settings: PipelineOptions, pieces: Iterable<Uint8Array>) {
  const records: (FixRecord | StatusRecord)[] = [];
  const pipeline = createPipeline({
    ...settings,
    onFix: (fix) => records.push(fix.toRecord()),
    onStatus: (status) => records.push(status),
  });
  for (const piece of pieces) pipeline.push(piece);
  pipeline.flush();
  return { records, counts: pipeline.counts, rejects: rejectsNotice(pipeline)?.message };
}

function check(fix: FixRecord): void {
  const holds = (condition: boolean, rule: string): void => {
    if (!condition) assert.fail(`${rule}: ${JSON.stringify(fix)}`);
  };
  const within = (name: keyof FixRecord, least: number, most: number): void => {
    const value = fix[name] as number | null;
    holds(value === null || (value >= least && value <= most), `${name} is out of range`);
  };
  for (const [name, value] of Object.entries(fix)) {
    holds(
      value !== undefined && (typeof value !== 'number' || Number.isFinite(value)),
      `${name} is not finite`,
    );
  }
  within('latitude', -90, 90);
  within('longitude', -180, 180);
  within('timeOfDay', 0, 86_400.999);
  within('easting', -2e6, 2e7);
  within('northing', -2e6, 2e7);
  within('scale', 0.9, 1.2);
  within('combinedScale', Number.MIN_VALUE, Infinity);
  within('course', 0, 360);
  for (const name of ['sigmaEast', 'sigmaNorth', 'sigmaUp'] as const)
    within(name, Number.MIN_VALUE, Infinity);
  for (const name of ['hdop', 'satellites', 'correctionAge', 'speed', 'baseStation'] as const)
    within(name, 0, Infinity);
  holds(fix.latitude !== 0 || fix.longitude !== 0, 'a position of 0, 0');
  holds((fix.easting === null) === (fix.northing === null), 'half a coordinate');
  holds(fix.time === null || /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/.test(fix.time), 'a malformed time');
}

export function fuzz(input: Buffer): void {
  const settings = SETTINGS[(input[0] ?? 0) % SETTINGS.length];
  const bytes = withChecksums(input);
  const whole = read(settings, [bytes]);
  assert.deepEqual(read(settings, cutUp(bytes, 29)), whole);
  assert.match(whole.rejects ?? '', /^[ -~…]*$/);
  for (const record of whole.records) if (record.type === 'fix') check(record);
}
