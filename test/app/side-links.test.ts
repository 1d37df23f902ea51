// The app from `gridfix serve`, with RTKLIB's caster and Mosquitto. test/node/serve.test.ts has the relay's guards.

import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { CABLE_NEEDS } from '../browser/rigs/cable';
import { eventually, pluggedCable, roam } from '../browser/support';
import * as day from '../page/day';
import { scratchFolder, start, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { freePort, isListening, serve, startMosquitto, subscribe, until } from '../support/peers';
import { openApp } from './support';

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

/** A caster whose base sends every byte again and again, and hears what the rovers send up. */
async function startCaster() {
  const port = await freePort();
  const base = await serve((socket) => socket.on('data', (bytes) => (base.heard += bytes)));
  base.heard = '';
  const streams = [
    '-in',
    `tcpcli://127.0.0.1:${base.port}`,
    '-b',
    '1',
    '-out',
    `ntripc://crew:secret@:${port}/BASE`,
  ];
  start('str2str', streams, { cwd: scratchFolder() });
  const feed = setInterval(() => base.sockets[0]?.write(EVERY_BYTE), 100);
  onTestFinished(() => clearInterval(feed));
  await until(() => isListening(port));
  return { base, url: `ntrip://crew:secret@127.0.0.1:${port}/BASE` };
}

testWith(
  ...CABLE_NEEDS,
  'str2str',
  'mosquitto',
  'GRIDFIX_TEST_LONG',
)(
  "corrections reach the receiver's port unchanged, and Mosquitto gets fixes and points",
  async () => {
    const [cable, caster, plain, web] = [
      await pluggedCable(),
      await startCaster(),
      await freePort(),
      await freePort(),
    ];
    const tokenFile = join(scratchFolder(), 'token');
    const run = startGridfix([
      'serve',
      '--port',
      '0',
      '--token-file',
      tokenFile,
      '--stream',
      `town=${caster.url}`,
    ]);
    await eventually(() => run.stderr).toMatch(/http:\S+token=\S+\s/);
    const [url] = /http:\S+/.exec(run.stderr);
    const app = await openApp({ url, rigs: [cable] });
    const { page, tap, fill, shows } = app;
    await shows('.home', 'Works with no network');
    expect(page.url()).not.toMatch('token');
    roam(cable.send);
    await app.openJob();

    await app.openOwn('Corrections');
    await page.getByRole('button', { name: 'town' }).waitFor();
    await page.getByLabel('Token').fill('wrong');
    await tap('Show the streams');
    await shows('[role=alert]', /token/);
    await tap('Cancel');
    await app.openOwn('Corrections');
    await tap('town');
    await eventually(() => cable.received().length).toBeGreaterThan(10 * 256);
    expect(cable.received().subarray(0, 10 * 256)).toEqual(Buffer.concat(Array(10).fill(EVERY_BYTE)));
    await eventually(() => caster.base.heard).toMatch(/^\$GPGGA,[\d.]+,6130/m);
    await tap('Close');

    const settings = [`listener ${web} 127.0.0.1`, 'protocol websockets'];
    await startMosquitto(plain, { login: ['crew', 'secret'], settings });
    const heard = await subscribe(`mqtt://crew:secret@127.0.0.1:${plain}`);
    const hasMqttCode = () =>
      page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /mqtt/.test(name)));
    expect(await hasMqttCode()).toBe(false);
    await app.openOwn('MQTT');
    await fill('Address of the broker', `mqtt://127.0.0.1:${plain}`);
    await tap(day.exactly('Start'));
    await shows('[role=alert]', 'wss://');
    await fill('Address of the broker', ` ws://127.0.0.1:${web} `);
    await fill('User name', 'crew');
    await page.getByLabel('Password').fill('secret');
    await tap(day.exactly('Start'));
    await shows('dialog', 'State connected');
    expect(await hasMqttCode()).toBe(true);

    // Both start again by themselves.
    await page.reload();
    const before = cable.received().length;
    await shows('header', 'RTK fixed');
    await day.measure(app, 'tree');
    await eventually(() => heard.on('gridfix/point').map((text) => JSON.parse(text).id)).toEqual(['tree']);
    expect(JSON.parse(heard.on('gridfix/fix').at(-1))).toMatchObject({
      easting: 327_041.2803,
      northing: 6_822_794.3144,
    });
    await eventually(() => cable.received().length).toBeGreaterThan(before + 5 * 256);
    await app.openOwn('Jobs');
    await eventually(() => heard.on('gridfix/availability').at(-1)).toBe('offline');
  },
  180_000,
);
