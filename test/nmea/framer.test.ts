import { expect, test } from 'vitest';
import { createPipeline } from '../../src/pipeline';
import { gga, sentence, TAMPERE } from '../support/nmea';
import { collector, FINLAND, read } from '../support/pipeline';

const three = gga(1) + gga(2) + gga(3);
const times = (run) => run.fixes.map((fix) => fix.timeOfDay);
const withoutChecksums = three.replace(/\*../g, '');

test.for([
  ['LF', three.replaceAll('\r', '')],
  ['CR', three.replaceAll('\n', '')],
  ['no line ends', three.replaceAll('\r\n', '')],
  ['timestamps and comments', `# a log\n${three.replaceAll('$', '2026-07-02 10:15:00 > $')}`],
  ['a byte-order mark', `\xef\xbb\xbf${three}`],
  ['UTF-16 LE', Buffer.from(`\ufeff${three}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${three}`, 'utf16le').swap16()],
  ['UTF-16 appended to ASCII', Buffer.concat([Buffer.from(gga(1)), Buffer.from(gga(2) + gga(3), 'utf16le')])],
])('reads a log with %s, whole and byte by byte', ([, log]) => {
  expect(times(read(log))).toEqual([1, 2, 3]);
  expect(read(log, {}, [1])).toEqual(read(log));
});

test('counts each kind of reject, and not a $ among binary bytes', () => {
  const log = [
    gga(1).replace('6130', '6131'),
    gga(2).replace(/\*../, ''),
    gga(3).slice(0, 30),
    sentence(`GPTXT,${'x'.repeat(1100)}`),
    gga(4, 4, '6160.0,N,02345.0,E'),
    '\xb5b$\x01\x02$a*\xff',
    gga(5),
  ].join('');
  const { counts, fixes } = read(log);
  expect(counts).toMatchObject({
    badChecksum: 1,
    missingChecksum: 1,
    truncated: 1,
    tooLong: 1,
    malformed: 1,
  });
  expect(fixes.map((fix) => fix.timeOfDay)).toEqual([5]);
});

test('takes a sentence of 1,024 bytes and no more', () => {
  const padded = (length) => {
    const body = `GNGGA,000001,${TAMPERE},4,18,0.6,1,M,1,M,,,`;
    return sentence(body.padEnd(length - 4, '0'));
  };
  for (const sizes of [[Infinity], [1], [1000]]) {
    expect(read(padded(1024), {}, sizes).fixes).toHaveLength(1);
    expect(read(padded(1025), {}, sizes).counts).toMatchObject({ fixes: 0, tooLong: 1 });
  }
});

test('admits a missing checksum only when asked, and never a wrong one or a cut sentence', () => {
  const options = { allowMissingChecksum: true };
  expect(times(read(withoutChecksums))).toEqual([]);
  expect(times(read(withoutChecksums, options))).toEqual([1, 2, 3]);
  expect(times(read(gga(1).replace('6130', '6131'), options))).toEqual([]);
  expect(times(read(gga(1).slice(0, 64) + gga(2), options))).toEqual([2]);
});

test('bytes from before a reconnect do not join those after it', () => {
  const run = collector();
  run.feed(gga(1).slice(0, 30));
  run.pipeline.mark('disconnected');
  run.feed(gga(1).slice(30) + gga(2));
  run.pipeline.flush();
  expect(times(run)).toEqual([2]);
});

test('a pause in the middle of a sentence loses nothing', () => {
  const run = collector();
  run.feed(gga(1).slice(0, 30));
  run.pipeline.flush();
  run.feed(gga(1).slice(30));
  run.pipeline.flush();
  expect(times(run)).toEqual([1]);
});

test('one push or line may be of any length', () => {
  const log = Array.from({ length: 10_000 }, (_, second) => gga(second)).join('');
  expect(read(log).fixes).toHaveLength(10_000);
  const run = collector();
  run.pipeline.pushLine(log);
  expect(run.fixes).toHaveLength(10_000);
});

test('a character past Latin-1 does not pass for the ASCII in its low byte', () => {
  const run = collector();
  run.pipeline.pushLine(gga(1).replace('6130', '\u0136130'));
  run.pipeline.flush();
  expect(run.fixes).toEqual([]);
});

test('text given to push, and bytes to pushLine, are refused', () => {
  const { pipeline } = collector();
  expect(() => pipeline.push(gga(1))).toThrow(/pushLine/);
  expect(() => pipeline.pushLine(Buffer.from(gga(1)))).toThrow(/to push/);
});

test('a right checksum of one digit is accepted at the end of a line, and nowhere else', () => {
  const full = sentence(`GPRMC,101500.00,A,${TAMPERE},0.10,,020726,10,E,A`);
  expect(full).toMatch(/\*05\r\n$/);
  for (const end of ['\r\n', '\n', '\r']) {
    const short = full.replace('*05\r\n', `*5${end}`);
    for (const sizes of [[Infinity], [1]]) expect(read(short, {}, sizes).counts.fixes).toBe(1);
  }
  for (const wrong of ['*6\r\n', '*0\r\n', '*\r\n', '*5$GPGGA', '*5,1\r\n']) {
    expect(read(full.replace('*05\r\n', wrong)).counts).toMatchObject({ fixes: 0, badChecksum: 1 });
  }
});

// All pipelines scan in one window.
const SOUTH = '6030.00000000,N,02445.00000000,E';
const places = ({ fixes }) => fixes.map(({ timeOfDay, latitude }) => [timeOfDay, latitude]);

test('two pipelines that are fed in turn keep their own unfinished sentences', () => {
  const [first, second] = [collector(), collector()];
  const other = [7, 8, 9].map((seconds) => gga(seconds, 4, SOUTH)).join('');
  for (let at = 0; at < three.length; at += 17) {
    first.feed(three.slice(at, at + 17));
    second.feed(other.slice(at, at + 17));
  }
  expect(places(first)).toEqual([1, 2, 3].map((seconds) => [seconds, 61.5]));
  expect(places(second)).toEqual([7, 8, 9].map((seconds) => [seconds, 60.5]));
});

test.for(['push', 'pushLine'])('a callback may %s into another pipeline', (method) => {
  const inner = collector();
  const fixes = [];
  const onFix = (fix) => {
    fixes.push(fix.toRecord());
    const text = [0, 1, 2, 3].map((step) => gga(10 * fix.timeOfDay + step, 4, SOUTH)).join('');
    inner.pipeline[method](method === 'push' ? Buffer.from(text) : text);
  };
  const outer = createPipeline({ ...FINLAND, onFix });
  outer.push(Buffer.from(three + gga(4).slice(0, 40)));
  outer.push(Buffer.from(gga(4).slice(40)));
  expect(places({ fixes })).toEqual([1, 2, 3, 4].map((seconds) => [seconds, 61.5]));
  expect(inner.fixes.map(({ latitude }) => latitude)).toEqual(Array(16).fill(60.5));
});

test("a callback that throws costs another pipeline's input nothing", () => {
  const inner = createPipeline({ ...FINLAND, onFix: () => expect.fail('from the callback') });
  const fixes = [];
  const onFix = (fix) => {
    fixes.push(fix.toRecord());
    const text = [0, 1, 2, 3].map((step) => gga(10 * fix.timeOfDay + step, 4, SOUTH)).join('');
    expect(() => inner.pushLine(text)).toThrow('from the callback');
  };
  createPipeline({ ...FINLAND, onFix }).push(Buffer.from(three));
  expect(places({ fixes })).toEqual([1, 2, 3].map((seconds) => [seconds, 61.5]));
});
