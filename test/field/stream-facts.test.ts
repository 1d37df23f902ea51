// What only the receiver's sentences can tell must stay with a stored point. The streams are made up.

import { expect, test } from 'vitest';
import { createRecomputer } from '../../src/field/recompute';
import { NO_MODELS } from '../../src/formats/models/source';
import { receiver } from '../support/nmea';
import { bytesOf, openDay, textOf } from './support';

const { gga, ggk, rmc } = receiver();

async function storedFrom(epochAt) {
  const { session, job, close } = await openDay({
    setup: { receiverFrame: 'auto', epochs: 3, gate: { quality: 'rtk-float' } },
  });
  const send = (time) => (session.input.push(bytesOf(epochAt(time))), session.input.flush());
  send(0);
  const result = session.store({});
  for (const time of [1, 2, 3]) send(time);
  await result;
  await close();
  const point = JSON.parse(
    textOf(await job.open())
      .trim()
      .split('\n')
      .at(-1),
  );
  return { point, again: await createRecomputer('tm35fin', NO_MODELS)(point, { antennaHeight: 2 }) };
}

test('a point keeps its base station and its warnings, also when it is computed again', async () => {
  const { point, again } = await storedFrom(
    (time) => rmc(time) + gga(time, { decimals: 5, station: time < 2 ? '0007' : '0412' }),
  );
  for (const each of [point, again]) {
    expect(each).toMatchObject({
      baseStation: 412,
      warnings: expect.arrayContaining(['base-changed', 'few-decimals']),
    });
  }
});

test('a point measured by PPP stays in ITRF when it is computed again', async () => {
  const { point, again } = await storedFrom((time) => ggk(time, { code: 14 }));
  expect(again).toMatchObject({ receiverFrame: 'itrf2020', easting: expect.closeTo(point.easting, 4) });
});
