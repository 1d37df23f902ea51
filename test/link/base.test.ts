import { expect, test } from 'vitest';
import { BaseWatch } from '../../src/link/ntrip/base';
import { basesIn, framed, fuzz, seeds } from '../fuzz/rtcm';
import { listeningReporter } from '../support/peers';
import { RTCM, UBX } from '../support/sources';

// The values that RTCM 10403 prints beside its example.
const EXAMPLE = { station: 2003, isVirtual: false, x: 1114104.5999, y: -4850729.7108, z: 3975521.4643 };
const ROVER = { quality: 'rtk-fixed', latitude: 38.9, longitude: -77, receiverEllipsoidalHeight: 150 };
// echo 38.9 -77 150 | CartConvert -p 4 gives 1118101.8749 -4843031.2960 3983777.6757; this is the straight line from there to the base.
const METRES = 11975;

function changed(change) {
  const message = Buffer.from(RTCM.subarray(3, -3));
  return framed(change(message) ?? message);
}

test('1005 and 1006 give the base, among other data and however the bytes are cut', () => {
  const with1006 = changed((message) =>
    Buffer.concat([Buffer.from([0x3e, 0xe7]), message.subarray(2), Buffer.alloc(2)]),
  );
  // The cut message holds what looks like the header of one of 520 bytes.
  const stream = Buffer.concat([UBX, RTCM.subarray(0, 10), RTCM, framed(Buffer.alloc(600, 0x43)), with1006]);
  expect(basesIn([stream])).toEqual([EXAMPLE, EXAMPLE]);
  expect(basesIn([...stream].map((byte) => Uint8Array.of(byte)))).toEqual([EXAMPLE, EXAMPLE]);
  expect(basesIn([changed((message) => void (message[4] |= 0x40))])).toEqual([
    { ...EXAMPLE, isVirtual: true },
  ]);
});

test.each([
  ['a wrong CRC', Buffer.from(RTCM).fill(0, 10, 11)],
  ['a short message', changed((message) => message.subarray(0, 18))],
  ['a 1006 without its antenna height', changed((message) => void (message[1] = 0xe7))],
  ['a base at 0, 0, 0', changed((message) => message.fill(0, 4))],
  ['an empty message', framed(Buffer.alloc(0))],
])('%s gives no base', (_, bytes) => expect(basesIn([bytes, UBX])).toEqual([]));

test('the distance shows only while both ends are known, and each base is told once', () => {
  const listener = listeningReporter();
  const watch = new BaseWatch(listener);
  const known = { station: 2003, isVirtual: false, metres: METRES };
  watch.push(RTCM);
  expect(listener.bases).toEqual([]);
  watch.moveTo(ROVER);
  watch.push(RTCM);
  watch.moveTo();
  watch.moveTo(ROVER);
  watch.forgetBase();
  watch.push(RTCM);
  watch.push(changed((message) => void (message[2] += 1)));
  expect(listener.bases).toEqual([known, null, known, null, known, { ...known, station: 2004 }]);
  expect(listener.said).toEqual([2003, 2004].map((id) => `the base station ${id} is 12.0 km away`));
});

test("the fuzzer's checks hold for its seeds", () => {
  expect(framed(RTCM.subarray(3, -3))).toEqual(RTCM);
  for (const seed of seeds) expect(() => fuzz(Buffer.from(seed, 'latin1'))).not.toThrow();
});
