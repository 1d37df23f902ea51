import { expect, test } from 'vitest';
import { sentence, TAMPERE } from '../support/nmea';
import { fuzz, seeds } from './nmea';

const passes = (stream) => expect(() => fuzz(Buffer.from(stream, 'latin1'))).not.toThrow();

test("the fuzzer's checks hold for its seeds", () => seeds.forEach(passes));

// What the fuzzer has found, cut down to the sentence that matters.
test('a course over 360° is not passed on', () => {
  passes(sentence(`GNRMC,120002.00,A,${TAMPERE},0.01,1020726,,,R,V`));
});
