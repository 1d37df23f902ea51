// A made-up RTK walk whose sentences are dropped, damaged, reordered and mixed with a second receiver's.
// The expectations come from the walk itself.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged, receiver } from '../support/nmea';
import { read } from '../support/pipeline';

const EPOCHS = 40;
const RANKS = ['autonomous', 'differential', 'rtk-float', 'rtk-fixed'];
/** RMC's mode for float and for fixed, as three kinds of receiver write it. */
const MODES = { honest: 'FR', rtklib: 'RR', 'always D': 'DD' };

const FATES = ['sound', 'dropped', 'damaged', 'cut', 'repeated', 'delayed', 'overtaken'];

const walks = fc.record({
  step: fc.constantFrom(1, 0.5, 0.2),
  // Some cross midnight.
  start: fc.constantFrom(36_000, 86_395),
  modes: fc.constantFrom(...Object.values(MODES)),
  order: fc.shuffledSubarray(['rmc', 'gga', 'gst', 'gll'], { minLength: 4 }),
  ggaTalker: fc.constantFrom('GN', 'GP'),
  ggaEvery: fc.constantFrom(1, 1, 2),
  isFixed: fc.array(fc.boolean(), { minLength: EPOCHS / 4, maxLength: EPOCHS / 4 }),
  other: fc.option(
    fc.record({
      // As good as ours at its worst, or worse.
      solution: fc.constantFrom({ code: 1, mode: 'A' }, { code: 2, mode: 'D' }, { code: 5, mode: 'F' }),
      apart: fc.constantFrom(3, -8, 500),
      phase: fc.constantFrom(0, 0.4),
      from: fc.constantFrom(0, 7),
    }),
    { freq: 4 },
  ),
  // One for each sentence: an index into FATES, past whose end the sentence comes as it should.
  fates: fc.noBias(fc.array(fc.nat(24), { minLength: 8 * EPOCHS, maxLength: 8 * EPOCHS })),
});

function truthOf({ step, start, isFixed }) {
  // Every RTK receiver starts in float.
  return Array.from({ length: EPOCHS }, (_, index) => ({
    time: Math.round(((start + index * step) % 86_400) * 100) / 100,
    north: 1.2 * index * step + Math.sin((index * step) / 2),
    isFixed: index >= 4 && isFixed[index >> 2],
  }));
}

function streamOf(walk, truth) {
  const { modes, order, ggaTalker, ggaEvery, other, step, fates } = walk;
  const lines = [];
  let sent = 0;
  const send = (index, place, text) => {
    // The first epoch is whole: it shows which receiver came first, and what its RMC means.
    const fate = index === 0 ? 'sound' : FATES[fates[sent++]];
    if (fate === 'damaged') text = damaged(text);
    if (fate === 'cut') text = text.slice(0, 40);
    if (fate !== 'dropped')
      lines.push({ text, place: place + (fate === 'delayed' ? 0.5 : fate === 'overtaken' ? 1.2 : 0) });
    if (fate === 'repeated') lines.push({ text, place: place + 1.1 });
  };
  truth.forEach(({ time, north, isFixed }, index) => {
    const ours = receiver({ north, code: isFixed ? 4 : 5, mode: modes[+isFixed] });
    order.forEach((kind, position) => {
      if (kind === 'gga' && index % ggaEvery !== 0) return;
      send(index, index + position / 10, ours[kind](time, kind === 'gga' ? { talker: ggaTalker } : {}));
      if (!other || index < other.from) return;
      const theirs = receiver({
        talker: 'IN',
        north: north + other.apart,
        sigma: 2,
        station: '0099',
        ...other.solution,
      });
      const place = index + position / 10 + (other.phase || (index === 0 ? 0.4 : 0.05));
      send(index, place, theirs[kind]((time + other.phase * step) % 86_400));
    });
  });
  return lines
    .toSorted((a, b) => a.place - b.place)
    .map(({ text }) => text)
    .join('');
}

test('no fix is better than the truth, in another frame, doubled, or from the other receiver', () => {
  let count = 0;
  const numRuns = Number(process.env.GRIDFIX_TEST_LONG ? 5000 : 300);
  const holds = (walk) => {
    const truth = truthOf(walk);
    const stream = streamOf(walk, truth);
    const { fixes } = read(stream, { receiverFrame: 'auto' });
    let last = -1;
    for (const fix of fixes) {
      const index = truth.findIndex(({ time }) => time === fix.timeOfDay);
      const faults = [
        index < 0 && 'at no time of the walk',
        index <= last && 'doubled or out of order',
        Math.abs((fix.latitude - 61.5) * 60 * 1857.3 - truth[index]?.north) > 1e-4 && 'in another place',
        RANKS.indexOf(fix.quality) > (truth[index]?.isFixed ? 3 : 2) && 'better than the truth',
        fix.receiverFrame !== 'euref-fin' && 'in another frame',
        (fix.sigmaUp === 2 || fix.baseStation === 99) && "with the other receiver's values",
      ].filter(Boolean);
      if (faults.length > 0)
        throw new Error(`the fix at ${fix.timeOfDay} is ${faults.join(', ')}, in\n${stream}`);
      last = index;
    }
    count += fixes.length;
  };
  fc.assert(fc.property(walks, holds), { seed: 3067, numRuns });
  // Giving nothing would pass the above. An epoch is lost only with all its positions.
  expect(count / numRuns / EPOCHS).toBeGreaterThan(0.95);
}, 120_000);
