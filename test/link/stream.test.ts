// What is told about made-up streams.

import { expect, test } from 'vitest';
import { rejectsNotice, whyNoFix } from '../../src/link/stream/rejects';
import { StreamWatch } from '../../src/link/stream/watch';
import { createPipeline } from '../../src/pipeline';
import { gridfix } from '../support/command';
import { damaged, receiver, sentence, TAMPERE, times } from '../support/nmea';

const { gga, rmc } = receiver();

async function watch(log, { today = undefined, ...options } = {}) {
  const told = [];
  const fixes = [];
  const pipeline = createPipeline({
    crs: 'tm35fin',
    ...options,
    onFix(fix) {
      fixes.push(fix.toRecord());
      sink.fix(fix);
    },
    onStatus: (status) => sink.status(status),
  });
  const sink = new StreamWatch({ pipeline, tell: (notice) => told.push(notice), today });
  pipeline.push(Buffer.from(log, 'latin1'));
  pipeline.flush();
  await sink.close();
  const valuesOf = (code) => told.filter((notice) => notice.code === code).map((notice) => notice.values);
  return { told, fixes, pipeline, valuesOf };
}

test('a change of frame is told with its jump, without the movement, and at most once a minute', async () => {
  const log = (north) =>
    times(
      70,
      (time) =>
        rmc(time, { north: north * time }) + gga(time, { code: time % 2 ? 1 : 4, north: north * time }),
    );
  const [before, after] = (await watch(log(0))).fixes;
  const jump = Math.hypot(after.easting - before.easting, after.northing - before.northing);
  expect(jump).toBeGreaterThan(0.85);
  const lost = { from: 'euref-fin', to: 'itrf2020', quality: 'autonomous', metres: expect.closeTo(jump, 3) };
  const regained = { ...lost, from: 'itrf2020', to: 'euref-fin', quality: 'rtk-fixed' };
  expect((await watch(log(2))).valuesOf('stream-frame-changed')).toEqual([lost, regained, lost, regained]);
  expect((await watch(log(0), { receiverFrame: 'euref-fin' })).told).toEqual([]);
});

test('the jump that the first date brings is told too', async () => {
  const { valuesOf } = await watch(gga(0, { code: 1 }) + rmc(1) + gga(1, { code: 1 }));
  expect(valuesOf('stream-frame-changed')).toMatchObject([{ from: 'euref-fin', to: 'itrf2020' }]);
});

test('each change of base is told', async () => {
  const log = ['0007', '0412', '0412', '0009'].map((station, time) => gga(time, { station })).join('');
  expect((await watch(log)).valuesOf('stream-base-changed')).toEqual([
    { from: 7, to: 412 },
    { from: 412, to: 9 },
  ]);
});

test('a second receiver is told once, and so is its taking over', async () => {
  const other = receiver({ talker: 'IN', north: 5 });
  const { valuesOf } = await watch(
    times(9, (time) => gga(time, { code: time < 5 ? 4 : 5 }) + other.gga(time)),
  );
  expect(valuesOf('stream-other-receiver')).toEqual([
    { followed: 'GN', ignored: 'IN', metres: expect.closeTo(5, 1) },
  ]);
  expect(valuesOf('stream-receiver-switched')).toMatchObject([{ followed: 'IN', ignored: 'GN' }]);
});

test.for([
  [['0.0'], 1],
  [['0.000', '0', '-0.0', '0.0', '0.0'], 1],
  [['0.0', '0.1', '0.0', '0.0', '0.0'], 0],
  [['', '', '', ''], 0],
])('separations of %j are told %i times', async ([separations, count]) => {
  const log = separations.map((separation, time) => gga(time, { separation })).join('');
  expect((await watch(log)).valuesOf('stream-zero-separation')).toHaveLength(count);
});

test('a warning is explained once', async () => {
  const { told } = await watch(times(5, (time) => gga(time, { decimals: 5 })));
  expect(told.map(({ code }) => code)).toEqual(['warning-frame-assumed', 'warning-few-decimals']);
});

test.for([
  [`GNGGA,101500,${TAMPERE},4,18,0.6,368.6,F,61.5,F,1.0,0007`, 'field 10 cannot be "F"'],
  ['GNGGA,101500,6160.0,N,02345.0,E,4', 'field 2 cannot be "6160.0"'],
  ['GNGGA,101500,6130.0,,02345.0,E,4', 'field 3 is empty'],
  ['GNGLL,6130.0,N,18100.0,E,101500,A', 'field 3 cannot be "18100.0"'],
  [`GNRMC,101500,A,${TAMPERE},0,0,300226,,,A`, 'field 9 cannot be "300226"'],
  [`GNGNS,101500,${TAMPERE},4,18`, 'field 6 cannot be "4"'],
  [`PTNL,GGK,101500,070226,${TAMPERE},3,18,1.4,EHT430.1,F`, 'field 12 cannot be "F"'],
  [`PTNL,GGK,101500,070226,${TAMPERE},3,18,1.4,EHT4x,M`, 'field 11 cannot be "EHT4x"'],
  [`PUBX,00,101500,${TAMPERE},131.1,D3,0.5,0.8,3.6,54.7,0.01,old,0.6`, 'field 14 cannot be "old"'],
])('%s is told with its fault, and the cable is not blamed', async ([body, fault]) => {
  const { message } = whyNoFix((await watch(sentence(body))).pipeline);
  expect(message).toContain(`${sentence(body).trim()}, whose ${fault}`);
  expect(message).not.toContain('cable');
});

test('other rejects are told by a sample of the commonest kind', async () => {
  const told = async (log) => rejectsNotice((await watch(log)).pipeline)?.message;
  const wrong = gga(1).trim().replace(/..$/, '00');
  expect(await told(gga(0).slice(0, 20) + `${wrong}\r\n` + damaged(gga(2)))).toBe(
    `sentences rejected: 2 with a wrong checksum, 1 cut short; for example ${wrong}, whose checksum should be ${gga(1).slice(-4, -2)}`,
  );
  expect(await told('$GNGGA,1015\x1b[2J')).toMatch(/\$GNGGA,1015, which stops there$/);
  expect(await told('$GNGGA,1015*\x1b\x9b\n')).toMatch(/\$GNGGA,1015\*\?\?, whose/);
  expect(await told('$GNGGA,1015\r\n')).toMatch(/\$GNGGA,1015, which has no checksum$/);
  expect(await told(sentence(`GPTXT,${'x'.repeat(2000)}`))).toMatch(/\$GPTXT,x{113}…, which is too long$/);
  expect(await told(gga(0))).toBeUndefined();
});

test('a live run tells of rejects as they come, once, but not of one cut sentence', async () => {
  const log = (isDamaged) =>
    gga(0).slice(0, 30) + times(20, (time) => (isDamaged(time) ? damaged(gga(time)) : gga(time)));
  const count = async (text, today) => (await watch(text, { today })).valuesOf('stream-rejects').length;
  expect(
    await count(
      log((time) => time % 3 === 1),
      20_636,
    ),
  ).toBe(1);
  expect(
    await count(
      log(() => false),
      20_636,
    ),
  ).toBe(0);
  expect(
    await count(
      log((time) => time % 3 === 1),
      undefined,
    ),
  ).toBe(0);
});

test('the base station and the new warnings are in every format of the command', () => {
  const input = gga(0, { decimals: 5 }) + gga(1, { decimals: 5, station: '0412' });
  const replay = (format) =>
    gridfix(['replay', '-', '--crs', 'tm35fin', '--receiver-frame', 'euref-fin', '--format', format], {
      input,
    });
  const expected = { baseStation: 412, warnings: ['base-changed', 'few-decimals'] };
  expect(JSON.parse(replay('geojson').stdout).features[1].properties).toMatchObject(expected);
  const csv = replay('csv');
  expect(csv.stdout).toMatch(
    /,warnings,state,baseStation\n.*,few-decimals,,7\n.*,base-changed few-decimals,,412\n$/,
  );
  expect(csv.stderr).toMatch(/six decimals.*\n.*changed from 7 to 412/);
  expect(replay('panel').stdout).toMatch(/base-changed few-decimals\n\[base #412\]/);
});
