// The lines are made up, after what gpsd 3.22 sends and what gpsd_json(5) says of later versions.
import { expect, test } from 'vitest';
import { GpsdSession } from '../../src/link/gpsd/session';
import { replay } from '../../src/replay';
import { handClock } from '../support/clock';
import { clock as timeText, epoch, sentence } from '../support/nmea';
import { ubxEpoch } from '../support/ubx';

const ROVER = { path: '/dev/ttyACM0', driver: 'u-blox', native: 1, flags: 1, activated: 'today' };
const TRUTH = { latitude: 61.512345678, longitude: 23.751234567, height: 133.3456, altitude: 112.345 };
const DAY = Date.UTC(2026, 5, 1);

const json = (kind, fields) => JSON.stringify({ class: kind, ...fields });
const madeUp = (second) =>
  sentence(`GPGGA,${timeText(second)},6130.7407,N,02345.0741,E,2,00,,112.34,M,18.492,M,,`).trim();
const hex = (second, more = {}) => ubxEpoch({ ...TRUTH, time: DAY + 1000 * second, ...more }).toString('hex');
const tpv = (second, more = {}) =>
  json('TPV', {
    device: ROVER.path,
    mode: 3,
    time: new Date(DAY + 1000 * second).toISOString(),
    ...{ lat: 61.5123457, lon: 23.7512346, altHAE: 133.346, altMSL: 112.345, geoidSep: 18.492 },
    ...more,
  });

function connectTo(devices, asked = '') {
  const clock = handClock();
  const run = { clock, notices: [], watched: [], nmea: '' };
  const context = { clock, tell: (notice) => run.notices.push(notice) };
  const session = new GpsdSession('gpsd://here', asked, context, (command) =>
    run.watched.push(JSON.parse(command.slice(7, -2)).device),
  );
  run.hear = (...lines) => void (run.nmea += session.read(lines));
  run.fixes = () => replay(run.nmea, { crs: 'tm35fin', receiverFrame: 'euref-fin' });
  run.hear(json('DEVICES', { devices }));
  return run;
}

test("a u-blox's own solution is taken, and nothing that gpsd makes of it", () => {
  const run = connectTo([{ path: ROVER.path }]);
  const qualities = ['autonomous', 'differential', 'rtk-float', 'none', 'rtk-fixed'];
  qualities.forEach((quality, second) =>
    run.hear(hex(second, { quality }), madeUp(second), tpv(second, { status: 2 })),
  );
  const fixes = run.fixes();
  expect(fixes.map(({ quality }) => quality)).toEqual(qualities.filter((quality) => quality !== 'none'));
  expect(fixes.at(-1)).toMatchObject({
    time: '2026-06-01T00:00:04.000Z',
    hdop: 0.6,
    sigmaNorth: 0.01,
    sigmaUp: 0.02,
  });
  for (const fix of fixes) expect(fix.ellipsoidalHeight).toBeCloseTo(133.346, 6);
});

test('the high-precision position is waited for while the receiver sends it, and no epoch is lost when it stops', () => {
  const run = connectTo([ROVER]);
  [true, true, true, false, false].forEach((precise, second) => run.hear(hex(second, { precise })));
  const [coarse, fine] = ['61.512345700', '61.512345678'];
  expect(run.fixes().map(({ latitude }) => latitude.toFixed(9))).toEqual([
    coarse,
    fine,
    fine,
    coarse,
    coarse,
  ]);
});

test("another binary receiver is read from gpsd's JSON, once an epoch", () => {
  const run = connectTo([{ ...ROVER, driver: 'SiRF' }]);
  run.hear(
    json('SKY', { hdop: 0.7 }),
    json('SKY', { satellites: [{ used: true }, { used: false }, null, { used: true }] }),
  );
  run.hear('a0a20001', madeUp(0), tpv(0, { status: 3, eph: 0.014, epv: 0.02, dgpsAge: 1.2 }), tpv(0));
  run.hear(madeUp(1), tpv(1, { status: 4, eph: 11.4, epv: 23, epx: 5, epy: 6 }));
  run.hear(json('GST', { time: new Date(DAY + 2000).toISOString(), lat: 1.1, lon: 1.2, alt: 2.5 }), tpv(2));
  run.hear(tpv(3, { mode: 2, status: 2 }), tpv(4, { mode: 1 }));
  const height = expect.closeTo(133.346, 6);
  expect(run.fixes()).toMatchObject([
    {
      quality: 'rtk-fixed',
      ellipsoidalHeight: height,
      sigmaEast: 0.01,
      sigmaUp: 0.02,
      correctionAge: 1.2,
      satellites: 2,
      hdop: 0.7,
    },
    // These errors are gpsd's guesses from the DOP.
    { quality: 'rtk-float', ellipsoidalHeight: height, sigmaEast: null, sigmaUp: null },
    { quality: 'autonomous', sigmaNorth: 1.1, sigmaEast: 1.2, sigmaUp: 2.5 },
    { quality: 'differential', ellipsoidalHeight: null, height: null, sigmaEast: null },
  ]);
});

test("a receiver's own NMEA passes unchanged, until gpsd has switched it to binary", () => {
  const run = connectTo([{ ...ROVER, driver: 'NMEA0183', native: 0 }]);
  const own = sentence('GPGGA,000000.00,6130.0,N,02345.0,E,4,18,0.6,112.3,M,18.7,M,,') + epoch(1);
  run.hear(...own.split('\n').slice(0, -1), tpv(1));
  run.hear(json('DEVICE', ROVER), hex(2), madeUp(2), tpv(2));
  expect(run.nmea).toBe(own);
  run.clock.advance(3000);
  run.hear(hex(4), madeUp(4), tpv(4));
  expect(run.fixes().map(({ timeOfDay }) => timeOfDay)).toEqual([0, 1, 4]);
});

test.each([
  { path: 'ntrip://crew:secret@caster.example:2101/BASE' },
  { path: 'dgpsip://base.example' },
  { path: 'tcp://base.example:5000', driver: 'RTCM104V3', flags: 4 },
  { path: '/dev/pps0', driver: 'PPS' },
])('%o is no receiver', (other) => {
  const run = connectTo([other, ROVER]);
  run.hear(tpv(0, { device: other.path, lat: 60 }), tpv(1));
  expect([run.notices, run.watched]).toEqual([[], [undefined]]);
  expect(run.fixes()).toMatchObject([{ timeOfDay: 1 }]);
});

test('a first device that turns out to give only corrections is left for the next', () => {
  const radio = { path: '/dev/ttyUSB0', activated: 'today' };
  const run = connectTo([radio, ROVER]);
  run.hear(
    json('WATCH', { device: radio.path }),
    json('DEVICE', { ...radio, driver: 'RTCM104V3', flags: 4 }),
  );
  run.hear(json('WATCH', { device: ROVER.path }), madeUp(1), tpv(1));
  expect(run.watched).toEqual([undefined, radio.path, ROVER.path]);
  expect(run.fixes()).toMatchObject([{ ellipsoidalHeight: expect.closeTo(133.346, 6) }]);
});

test('a caster alone is no receiver, and its password is not told', () => {
  const { notices } = connectTo([{ path: 'ntrip://crew:secret@caster.example:2101/BASE' }]);
  expect(notices).toMatchObject([{ code: 'gpsd-no-receiver' }]);
  expect(JSON.stringify(notices)).not.toContain('secret');
});

// In this order gpsd 3.22 reports a ZED-F9R whose first message is RTCM.
test('a receiver that also sends RTCM stays the receiver', () => {
  const { path, activated } = ROVER;
  const run = connectTo([{ path, activated }]);
  const own = sentence('GPGGA,000000.00,6130.0,N,02345.0,E,4,18,0.6,112.3,M,18.7,M,,');
  run.hear(json('DEVICE', { path, activated, driver: 'RTCM104V3', native: 1 }), own.slice(0, -1));
  run.hear(json('DEVICE', { ...ROVER, flags: 4 }), madeUp(1), tpv(1));
  expect(run.notices).toEqual([]);
  expect(run.fixes().map(({ height }) => height)).toEqual([112.3, 112.345]);
});
