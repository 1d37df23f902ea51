import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { adviceCode, inspect as judge, Tally } from '../../src/link/inspect';
import { gridfix, scratchFolder } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';
import { clock, epoch, gga, gst, rmc, sentence, TAMPERE } from '../support/nmea';
import { RTCM, UBX } from '../support/sources';

function inspect(log, more = {}, pieceLength = Infinity) {
  const tally = new Tally();
  const bytes = Buffer.from(log);
  for (let at = 0; at < bytes.length; at += pieceLength) tally.push(bytes.subarray(at, at + pieceLength));
  tally.end();
  const { findings, advice } = judge({ source: 'made up', tally, ...more });
  return { ...findings, codes: advice.map(adviceCode), text: advice.map(({ message }) => message).join() };
}

const repeated = (make, count = 20) => Array.from({ length: count }, (_, index) => make(index)).join('');
const withGga = (tail) => (time) => rmc(time) + sentence(`GNGGA,${clock(time)},${tail}`) + gst(time);
const other = (time) =>
  sentence(`GPGGA,${clock(time)},6131.00000000,N,02345.00000000,E,1,08,0.9,112.3,M,18.7,M,,`);

test.each([
  [[], repeated(epoch)],
  [['no-data'], ''],
  [['binary-only'], Buffer.concat([UBX, RTCM])],
  [['binary-only'], Buffer.alloc(500, '80fe00', 'hex')],
  [['binary-only'], Buffer.concat([UBX, Buffer.from(sentence('GNTXT,01,01,02,ANTSTATUS=OK'))])],
  [['not-nmea'], 'name,north,east\r\n1,2,3\r\n'],
  [['missing-checksum'], repeated(epoch).replace(/\*../g, '')],
  [['no-position'], sentence('IIMWV,045,R,10.2,N,A')],
  [['no-fix'], repeated((time) => gga(time, 0))],
  [['damaged'], repeated((time) => epoch(time) + gst(time).replace('12', '13'))],
  [['malformed'], repeated((time) => gga(time, 'x'))],
  [['two-receivers'], repeated((time) => epoch(time) + other(time))],
  [['slow-link'], repeated(epoch) + sentence('GNTXT,01,01,00,txbuf alloc')],
  [['few-decimals'], repeated(withGga('6130.0000,N,02345.0000,E,4,18,0.6,112.3,M,18.7,M,,'))],
  [['no-rtk'], repeated((time) => rmc(time) + gga(time, 5) + gst(time))],
  [['no-sigmas'], repeated((time) => rmc(time) + gga(time))],
  [['no-height'], repeated((time) => rmc(time) + gst(time))],
  [['no-separation'], repeated(withGga(`${TAMPERE},4,18,0.6,112.3,M,,M,,`))],
  [['zero-separation'], repeated(withGga(`${TAMPERE},4,18,0.6,112.3,M,0.0,M,,`))],
  [['no-date'], repeated((time) => gga(time) + gst(time))],
  [['local-datum'], sentence('GNDTM,999,,0.1,N,0.2,E,0.0,W84') + repeated(epoch)],
])('advice %j', (codes, log) => expect(inspect(log).codes).toEqual(codes));

test('decimals are those of the sentence that gives the position', () => {
  const coarse = '6130.0000,N,02345.0000,E';
  expect(inspect(repeated((time) => rmc(time, undefined, coarse) + gga(time))).decimals).toBe(8);
  expect(inspect(repeated((time) => rmc(time) + gga(time, 4, coarse))).text).toContain('0.19 m');
});

test('the decimals are those of the receiver that is followed, and the other is counted', () => {
  const found = inspect(
    repeated((time) => rmc(time) + gga(time, 4, '6130.0000,N,02345.0000,E') + gst(time) + other(time)),
  );
  expect(found).toMatchObject({
    fixes: 20,
    decimals: 4,
    otherReceiver: 20,
    codes: ['two-receivers', 'few-decimals'],
  });
  // A minute of latitude is 1,858 m there.
  expect(found.text).toMatch(/185\d\.\d m apart\. GN is followed, and GP is ignored/);
});

test('a reject is shown with its fault', () => {
  const { rejectSample, text } = inspect(repeated(epoch) + gga(20, 'x') + gga(21, 'y'));
  expect(rejectSample.message).toBe(`${gga(20, 'x').trim()}, whose field 6 cannot be "x"`);
  expect(text).toContain(rejectSample.message);
  expect(inspect(repeated(epoch)).rejectSample).toBeNull();
});

test('a live date 1,024 weeks behind the clock is a rollover', () => {
  // 1,024 weeks before 1 June 2026.
  const [today, date] = [Date.UTC(2026, 5, 1, 12), '161006'];
  const log = repeated((time) => rmc(43_200 + time, date) + gga(43_200 + time) + gst(43_200 + time));
  expect(inspect(log, { seconds: 20, today }).codes).toEqual(['week-rollover']);
  expect(inspect(log).codes).toEqual([]);
});

test("rates go by the receiver's clock, over a break, and tell a link that is too slow", () => {
  const fifth = (index) => (index < 50 ? 0 : 600) + index / 5;
  const log = repeated((index) => (index % 5 ? gga(fifth(index)) : epoch(fifth(index))), 100);
  expect(inspect(log)).toMatchObject({
    rate: 5,
    seconds: 20,
    sentences: { GNGGA: { count: 100, rate: 5 }, GNGST: { count: 20, rate: 1 } },
    baudNeeded: 9600,
  });
  // Five GGA of 91 bytes, an RMC and a GST make some 590 bytes a second; 4,800 baud carries 480.
  expect(inspect(log, { baud: 4800 }).codes).toEqual(['slow-link']);
  expect(inspect(log, { baud: 9600 }).codes).toEqual([]);
});

test('satellites count once however many signals they have, and a signal id is no satellite', () => {
  const lists = [
    'GPGSV,1,1,03,05,40,083,46,12,17,308,,49,30,200,38,1',
    'GPGSV,1,1,02,05,40,083,41,12,17,308,30,6',
    'GAGSV,1,1,01,05,10,100,,7',
    'GBGSV,1,1,00,1',
    'GNGSV,1,1,01,70,10,100,20',
    'PQGSV,1,1,01,05,18,146,,0,4',
    'GPGSV',
  ];
  const longAgo = epoch(0) + sentence('GPGSV,1,1,01,31,05,010,22');
  expect(inspect(longAgo + epoch(30) + epoch(31) + lists.map(sentence).join('')).satellites).toEqual({
    GPS: { inView: 2, tracked: 2 },
    SBAS: { inView: 1, tracked: 1 },
    Galileo: { inView: 1, tracked: 0 },
    BeiDou: { inView: 1, tracked: 0 },
    GLONASS: { inView: 1, tracked: 1 },
  });
});

test('counts rejects and binary messages by kind, however the bytes are cut', () => {
  const text = [
    gga(1).replace('18', '19'),
    gga(2).replace(/\*../, ''),
    gga(3).slice(0, 30),
    gga(4, 'x'),
    epoch(5),
  ];
  const falseHeader = Buffer.from('b5620000ff10', 'hex');
  const log = Buffer.concat([UBX, Buffer.from(text.join('')), falseHeader, RTCM, UBX, RTCM.subarray(0, -1)]);
  expect(inspect(log)).toMatchObject({
    rejects: { badChecksum: 1, missingChecksum: 1, truncated: 1, tooLong: 0, malformed: 1 },
    binary: { UBX: 2, 'RTCM 3': 1 },
  });
  expect(inspect(log, {}, 1)).toEqual(inspect(log));
});

test('endless kinds of sentence do not grow the report', () => {
  const { sentences } = inspect(repeated((index) => sentence(`PX${1000 + index},1`), 1000));
  expect(Object.keys(sentences)).toHaveLength(201);
  expect(sentences.other.count).toBe(800);
});

test('the command reads a log as it was saved: plain, UTF-16, gzipped or piped', () => {
  const path = join(scratchFolder(), 'day.log');
  const log = repeated((time) => rmc(time) + gga(time));
  const reports = [log, Buffer.from(`\ufeff${log}`, 'utf16le'), gzipSync(log)].map((bytes) => {
    writeFileSync(path, bytes);
    return gridfix(['inspect', path]);
  });
  for (const { status, stdout } of [...reports, gridfix(['inspect', '-'], { input: log })]) {
    expect(status).toBe(0);
    expect(stdout).toMatch(/20 rtk-fixed[^]*GNGGA +20 +1 Hz[^]*No GST, so no sigmas/);
  }
});

test.each([
  ['absent.log', 'no file absent.log'],
  ['/dev/ttyABSENT', 'is not there'],
])('inspect %s fails in one line', (source, words) => {
  expect(gridfix(['inspect', source])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^gridfix: .*${words}.*\n$`)),
  });
});

testWith('GRIDFIX_TEST_DATA')('agrees with the index of the real logs', () => {
  const [header, ...rows] = readFileSync(join(TEST_DATA, 'logs/INDEX.tsv'), 'utf8').trim().split('\n');
  expect(header).toMatch(/^file\t/);
  for (const row of rows) {
    const file = row.split('\t')[0];
    const { binary, codes } = inspect(readFileSync(join(TEST_DATA, 'logs', file)));
    if (!row.includes('binary bytes')) expect(binary, file).toEqual({});
    if (row.includes('UBX mixed')) expect(binary, file).toHaveProperty('UBX');
    if (row.includes('RTCM3 mixed')) expect(binary, file).toHaveProperty('RTCM 3');
    if (row.includes('no fix throughout')) expect(codes, file).toContain('no-fix');
  }
});
