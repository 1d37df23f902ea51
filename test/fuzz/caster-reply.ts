import assert from 'node:assert/strict';
import { type Outcome, ReplyParser } from '../../src/link/ntrip/reply';
import { byDistance } from '../../src/link/ntrip/source-table';
import { cutUp } from './cutting';

const RTCM = '\xd3\x00\x04\x3e\xd0\r\n\x01\x02\x03';
const TABLE =
  'CAS;host;2101\r\nSTR;BASE;Town;RTCM 3.2;1005(10);2;GPS;NET;FIN;61.50;23.75;0\r\nENDSOURCETABLE\r\n';
const CHUNKED = 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n';

/** Made-up replies, a character a byte. */
export const seeds = [
  `ICY 200 OK\r\n${RTCM}`,
  `ICY 200 OK\r\nServer: caster\r\nDate: today\r\n\r\n${RTCM}`,
  `${CHUNKED}Content-Type: gnss/data\r\n\r\nA\r\n${RTCM}\r\na;x=y\r\n${RTCM}\r\n0\r\n\r\n`,
  `${CHUNKED}Content-Type: gnss/sourcetable\r\n\r\n${TABLE.length.toString(16)}\r\n${TABLE}\r\n`,
  `SOURCETABLE 200 OK\r\nContent-Type: text/plain\r\n\r\n${TABLE}`,
  `HTTP/1.0 200 OK\r\n\r\n${TABLE}`,
  'HTTP/1.1 200 OK\r\n\r\n<!DOCTYPE html><html>',
  'HTTP/1.0 401 Unauthorized\r\n\r\n',
  'ERROR - Bad Password\r\n',
];

export interface Transcript {
  accepted: number;
  /** A character a byte. */
  corrections: string;
  outcome?: Outcome;
}

export function readReply(pieces: Iterable<Uint8Array>): Transcript {
  const seen: Transcript = { accepted: 0, corrections: '' };
  const parser = new ReplyParser({
    onAccepted() {
      assert(!seen.outcome && ++seen.accepted === 1, 'accepted twice, or after the end');
    },
    onCorrections(bytes) {
      assert(!seen.outcome && seen.accepted === 1 && bytes.length > 0, 'corrections out of turn');
      seen.corrections += Buffer.from(bytes).toString('latin1');
    },
    onEnd(outcome) {
      assert(!seen.outcome, 'ended twice');
      seen.outcome = outcome;
    },
  });
  for (const piece of pieces) parser.push(piece);
  parser.end();
  return seen;
}

export function fuzz(bytes: Buffer): void {
  const whole = readReply([bytes]);
  assert(whole.outcome, 'no outcome');
  assert.deepEqual(readReply(cutUp(bytes, 1)), whole);
  assert.deepEqual(readReply(cutUp(bytes, 23)), whole);

  const reply = bytes.toString('latin1');
  if (!/chunked/i.test(reply)) assert(reply.endsWith(whole.corrections), 'the corrections were altered');
  if (whole.outcome.kind !== 'source-table') return;
  assert.equal(whole.corrections, '', 'a table went to the receiver');
  for (const { kilometres } of byDistance({ latitude: 61.5, longitude: 23.75 }, whole.outcome.mountpoints)) {
    assert(kilometres >= 0 && kilometres < 20_016, 'further than half way round the earth');
  }
}
