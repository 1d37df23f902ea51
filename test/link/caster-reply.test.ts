import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz, readReply, seeds } from '../fuzz/caster-reply';

const bytes = (text) => Buffer.from(text, 'latin1');
const RTCM = '\xd3\x00\x02\r\n\r\n0\r\n\xff';
const CHUNKED = 'HTTP/1.1 200 OK\r\ntransfer-encoding: Chunked\r\n';
const STR = 'STR;TAMP;Tampere;RTCM 3.2;;2;GPS;NET;FIN;61.50;23.75;0\r\n';
const chunk = (text) => `${text.length.toString(16)}\r\n${text}\r\n`;

/** What the reply gives, having checked that a cut at any place gives the same. */
function read(reply) {
  const whole = readReply([bytes(reply)]);
  for (let at = 0; at <= reply.length; at++) {
    expect(readReply([bytes(reply.slice(0, at)), bytes(reply.slice(at))])).toEqual(whole);
  }
  return whole;
}

test.each([
  ['ICY with no blank line', `ICY 200 OK\r\n${RTCM}`],
  ['ICY with a blank line', `ICY 200 OK\r\n\r\n${RTCM}`],
  ['ICY with headers', `ICY 200 OK\r\nServer: x\r\nDate: y\r\n\r\n${RTCM}`],
  ['ICY with headers and no blank line', `ICY 200 OK\r\nServer: x\r\n${RTCM}`],
  ['ICY with an unforeseen header after a usual one', `ICY 200 OK\r\nServer: x\r\nX-Base: y\r\n\r\n${RTCM}`],
  ['bare line feeds', `HTTP/1.0 200 OK\nContent-Type: gnss/data\n\n${RTCM}`],
  ['chunks', `${CHUNKED}\r\n${chunk(RTCM.slice(0, 3))}${chunk(RTCM.slice(3))}`],
  ['a chunk extension and a last chunk', `${CHUNKED}\r\nB;a=b\r\n${RTCM}\r\n0\r\n\r\nnot data`],
])('corrections pass unchanged after %s', (_, reply) => {
  expect(read(reply)).toEqual({ accepted: 1, corrections: RTCM, outcome: { kind: 'closed' } });
});

test('corrections in letters, as RTCM 2 is, are not taken for a header', () => {
  expect(read('ICY 200 OK\r\nfAB@Y~|ser').corrections).toBe('fAB@Y~|ser');
  expect(read('ICY 200 OK\r\nSerY~|').corrections).toBe('SerY~|');
});

test('any corrections survive any chunking and any cutting', () => {
  const pieces = fc.array(fc.uint8Array({ minLength: 1, maxLength: 300 }), { maxLength: 8 });
  const property = fc.property(pieces, fc.array(fc.nat(400)), (chunks, cuts) => {
    const texts = ['\xd3', ...chunks.map((data) => Buffer.from(data).toString('latin1'))];
    let rest = bytes(`${CHUNKED}\r\n${texts.map(chunk).join('')}`);
    const arriving = cuts.map((size) => {
      const piece = rest.subarray(0, size);
      rest = rest.subarray(size);
      return piece;
    });
    expect(readReply([...arriving, rest]).corrections).toBe(texts.join(''));
  });
  fc.assert(property, { seed: 2101, numRuns: 300 });
});

test.each([
  ['version 1', `SOURCETABLE 200 OK\r\nContent-Length: 9\r\n\r\nCAS;x\r\n${STR}ENDSOURCETABLE\r\n`],
  ['version 1 with no blank line', `SOURCETABLE 200 OK\r\n${STR}ENDSOURCETABLE`],
  [
    'version 2',
    `${CHUNKED}Content-Type: gnss/sourcetable\r\n\r\n${chunk(STR.slice(0, 9))}${chunk(STR.slice(9))}`,
  ],
  ['plain text', `HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\n\r\n${STR}`],
])('a source table in %s never reaches the receiver', (_, reply) => {
  const mountpoints = [{ name: 'TAMP', place: { latitude: 61.5, longitude: 23.75 } }];
  expect(read(reply)).toMatchObject({ corrections: '', outcome: { kind: 'source-table', mountpoints } });
});

test.each([
  ['HTTP/1.0 401 Unauthorized\r\n\r\n', { status: 401 }],
  ['ICY 401 Unauthorized', { status: 401 }],
  ['ERROR - Bad Password\r\n', { status: 401 }],
  ['HTTP/1.1 404 Not Found\r\n\r\n<html>', { status: 404 }],
  ['$GPGGA,', { problem: { message: 'its reply is not NTRIP' } }],
  ['HTTP/1.1 200 OK\r\n\r\n<!DOCTYPE html>', { problem: { message: 'it sent a web page, not corrections' } }],
  [
    'HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n\n Log in',
    { problem: { message: 'it sent a web page, not corrections' } },
  ],
  [`${CHUNKED}\r\nffffffffff\r\nx`, { problem: { message: 'its chunked transfer is broken' } }],
  [`${CHUNKED}\r\n-1\r\nx`, { problem: { message: 'its chunked transfer is broken' } }],
  ['', { kind: 'closed' }],
])('%j gives no corrections', (reply, outcome) => {
  expect(read(reply)).toMatchObject({ corrections: '', outcome });
});

test('the limits end a reply that goes on and on', () => {
  const outcomeOf = (start, filler, count, end = '') =>
    readReply([bytes(start + filler.repeat(count) + end)]).outcome;
  const table = 'SOURCETABLE 200 OK\r\n\r\n';
  expect(outcomeOf('HTTP/1.1 200 OK\r\n', 'x', 16_384).problem.message).toBe('its header is over 16 KiB');
  expect(outcomeOf('ICY 200 OK\r\n', 'Date: x\r\n', 2000).problem.message).toBe('its header is over 16 KiB');
  expect(outcomeOf(`${CHUNKED}\r\n1;`, 'x', 256).problem.message).toBe('its chunked transfer is broken');
  expect(outcomeOf(table, STR, 20_001).mountpoints).toHaveLength(20_000);
  expect(outcomeOf(table + STR, 'x', 2 ** 22, `\n${STR}`).mountpoints).toHaveLength(1);
});

test("the fuzzer's checks hold for its seeds", () => {
  for (const seed of seeds) expect(() => fuzz(bytes(seed))).not.toThrow();
});
