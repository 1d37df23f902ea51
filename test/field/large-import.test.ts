import { expect, test } from 'vitest';
import { systemClock } from '../../device/clock';
import { memoryJob, openFieldSession } from '../../src/field';
import { epoch } from '../support/nmea';
import { bytesOf } from './support';

test('a large import lets fixes through, and gives the design that the job then opens with', async () => {
  const job = memoryJob('day.job');
  let turns = 0;
  const after = (ms, action) =>
    systemClock.after(ms, () => (session.input.pushLine(epoch(++turns)), action()));
  const session = await openFieldSession({
    job,
    clock: { ...systemClock, after },
    setup: { crs: 'tm35fin' },
  });
  const targets = [];
  session.addSink({ fix: (fix) => targets.push(fix.toRecord().stake.target) });
  const table = (rows) => bytesOf(`id,easting,northing\n${rows.join('\n')}`);
  await session.importPoints(table(['old,327050,6822794', 'P7,327000,6822000']), 'few.csv');
  const rows = Array.from({ length: 6001 }, (_, n) => `P${n},327041,${6_816_794 + n}`);
  await session.importPoints(table(rows), 'many.csv');

  // Until the last step, the guidance is that of the design before.
  expect(targets.length).toBeGreaterThan(10);
  expect(new Set(targets)).toEqual(new Set(['old']));
  session.input.pushLine(epoch(100) + epoch(101));
  expect(targets.at(-1)).toBe('P6000');
  expect(session.designPoints).toHaveLength(6002);
  expect(session.designPoints[1]).toMatchObject({ id: 'P7', northing: 6_816_801 });
  await session.close();
  expect((await openFieldSession({ job, clock: systemClock })).designPoints).toEqual(session.designPoints);
});
