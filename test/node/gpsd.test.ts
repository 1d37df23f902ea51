import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder, start } from '../support/command';
import { findProgram, testWith } from '../support/needs';
import { gga, rmc } from '../support/nmea';
import { eventsOf, freePort, keepSending, serve, startLive, until, watch } from '../support/sources';
import { ubxEpoch } from '../support/ubx';
import { parseSource } from '../../device/node/sources/parse-source';

const test = testWith('gpsd');
const OULU = '6500.00000000,N,02530.00000000,E';

/** A receiver for gpsd to read, on TCP. */
async function receiver(place = undefined) {
  const { url, sockets } = await serve((socket) => socket.resume());
  let time = 0;
  keepSending(() => {
    const text = rmc(++time, undefined, place) + gga(time, 4, place);
    for (const socket of sockets) socket.write(text);
  });
  return url;
}

const startGpsd = (port, ...args) =>
  start(findProgram('gpsd'), ['-N', '-n', '-b', '-S', String(port), ...args]);
const fixesOf = (run) => run.records().filter(({ type }) => type === 'fix');

testWith('gpsd', 'socat')(
  'a binary u-blox on a pseudo-terminal gives its own height, sigmas and quality',
  async () => {
    // gpsd's own geoid is 18.5 m here, so its made-up GGA would give a height 2.5 m too low.
    const truth = { latitude: 61.512345678, longitude: 23.751234567, height: 133.3456, altitude: 112.345 };
    const [path, port] = [join(scratchFolder(), 'ttyGNSS'), await freePort()];
    // gpsd gives up root's rights, and with them the way through our folder.
    const socat = start('socat', ['STDIO', `PTY,link=${path},raw,echo=0,mode=666`]);
    await until(() => existsSync(path));
    startGpsd(port, realpathSync(path));
    let time = Date.UTC(2026, 5, 1, 9);
    const timer = setInterval(
      () => socat.child.stdin.write(ubxEpoch({ ...truth, time: (time += 100), precise: true })),
      50,
    );
    onTestFinished(() => clearInterval(timer));

    const { fixes } = watch(parseSource(`gpsd://127.0.0.1:${port}`), {}, { receiverFrame: 'euref-fin' });
    await until(() => fixes.length >= 10);
    for (const fix of fixes) {
      expect(Math.abs(fix.ellipsoidalHeight - truth.height)).toBeLessThan(0.002);
      expect(fix).toMatchObject({
        quality: 'rtk-fixed',
        height: 112.345,
        sigmaEast: 0.01,
        sigmaUp: 0.02,
        satellites: 21,
      });
    }
    expect(fixes.at(-1).latitude).toBeCloseTo(truth.latitude, 8);
    expect(new Set(fixes.map((fix) => fix.time)).size).toBe(fixes.length);
  },
);

test("live reads gpsd's NMEA, and goes on after gpsd is restarted", async () => {
  const [port, device] = [await freePort(), await receiver()];
  const live = startLive(`gpsd://127.0.0.1:${port}`);
  for (let round = 0; round < 2; round++) {
    const gpsd = startGpsd(port, device);
    const before = fixesOf(live).length;
    await until(() => fixesOf(live).length > before + 3);
    expect(fixesOf(live).at(-1)).toMatchObject({ latitude: 61.5, longitude: 23.75, quality: 'rtk-fixed' });
    gpsd.child.kill('SIGKILL');
    await gpsd.exited;
    await until(() => eventsOf(live).at(-1) === 'disconnected');
  }
});

testWith('GRIDFIX_TEST_LONG', 'gpsd')('live says so when gpsd has no receiver', async () => {
  const port = await freePort();
  startGpsd(port, '-F', `${scratchFolder()}/control`);
  const live = startLive(`gpsd://127.0.0.1:${port}`);
  await until(() => live.stderr.includes('has no receiver') && eventsOf(live).includes('stale'));
  expect(live.stderr.match(/has no receiver/g)).toHaveLength(1);
});

testWith('GRIDFIX_TEST_LONG', 'gpsd')('two receivers on one gpsd are never mixed', async () => {
  const [port, first, second] = [await freePort(), await receiver(), await receiver(OULU)];
  startGpsd(port, first, second);
  const runs = [startLive(`gpsd://127.0.0.1:${port}`), startLive(`gpsd://127.0.0.1:${port}/${second}`)];
  await until(() => runs.every((run) => fixesOf(run).length > 20));
  expect(runs.map((run) => [...new Set(fixesOf(run).map((fix) => fix.latitude))])).toEqual([[61.5], [65]]);
  expect(runs[0].stderr).toContain('reading the first');
});
