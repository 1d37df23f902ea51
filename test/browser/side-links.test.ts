import { expect, onTestFinished } from 'vitest';
import { readStreams } from '../../device/cli/options/streams';
import { systemClock } from '../../device/clock';
import { startServer } from '../../device/node/serve/server';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import { freePort, serve, startMosquitto, subscribe, until } from '../support/peers';
import { RTCM } from '../support/sources';
import { browse, eventually, hostScript } from './support';

const SCRIPT = `
  import { listStreams, openMqtt, openRelay } from './device/browser';
  import { createPipeline } from './src';
  const told = [];
  const listener = { tell: ({ code }) => told.push(code), link: (name, state) => told.push(name + ' ' + state) };
  const feed = (sink, text) => {
    const pipeline = createPipeline({ crs: 'tm35fin', onFix: (fix) => sink.fix(fix), onStatus: (status) => sink.status(status) });
    pipeline.pushLine(text);
    pipeline.flush();
  };
  Object.assign(window, { listStreams, openMqtt, openRelay, told, listener, feed, written: [] });`;

testWith(
  'GRIDFIX_TEST_LONG',
  'chromium',
  'mosquitto',
)('a page of another site takes corrections from the relay, and publishes', async () => {
  const site = await hostScript(SCRIPT);
  const { page } = await browse(site.url);
  let request = '';
  const caster = await serve((socket) =>
    socket.on('data', (bytes) => socket.write((request += bytes).includes('GGA') ? RTCM : 'ICY 200 OK\r\n')),
  );
  const token = 'made-up-token-for-tests';
  const streams = await readStreams([`town=127.0.0.1:${caster.port}/BASE`], undefined);
  const settings = {
    host: '127.0.0.1',
    port: 0,
    token,
    streams,
    maxClients: 2,
    clock: systemClock,
    tell() {},
  };
  const relays = [
    await startServer({ ...settings, origins: [new URL(site.url).origin] }),
    await startServer(settings),
  ];
  onTestFinished(() => Promise.all(relays.map((relay) => relay.close())));
  const [url, closed] = relays.map(({ address }) => `http://127.0.0.1:${address.port}`);

  const list = (address) =>
    page.evaluate((address) => listStreams(address).catch(({ code }) => code), address);
  expect(await list({ url, token })).toEqual(['town']);
  expect(await list({ url, token: 'wrong' })).toBe('relay-wrong-token');
  expect(await list({ url: closed, token })).toBe('relay-unreachable');
  await page.evaluate(
    ([options, text]) =>
      feed(openRelay({ ...options, listener, write: (bytes) => written.push(...bytes) }), text),
    [{ url, token, stream: 'town' }, epoch(1)],
  );
  await eventually(() => page.evaluate(() => written)).toEqual([...RTCM]);

  const [plain, web] = [await freePort(), await freePort()];
  const broker = await startMosquitto(plain, {
    login: ['crew', 'secret'],
    settings: [`listener ${web} 127.0.0.1`, 'protocol websockets'],
  });
  await until(() => broker.stderr.includes('running'));
  const heard = await subscribe(`mqtt://crew:secret@127.0.0.1:${plain}`);
  const open = (password) =>
    page.evaluate(
      async (options) => void (window.mqtt = await openMqtt(options.address, { ...options, listener })),
      { address: `ws://127.0.0.1:${web}`, topic: '', username: 'crew', password },
    );
  await open('wrong');
  await eventually(() => page.evaluate(() => told)).toContain('mqtt-retrying');
  await page.evaluate(() => mqtt.close());
  await open('secret');
  await eventually(() => page.evaluate(() => told)).toContain('MQTT connected');
  await page.evaluate(
    (text) => (feed(mqtt, text), mqtt.point({ id: 'P1' }), mqtt.close()),
    epoch(1) + epoch(2),
  );
  await until(() => heard.on('gridfix/availability').at(-1) === 'offline');
  expect(heard.on('gridfix/fix').map((text) => JSON.parse(text).timeOfDay)).toEqual([1, 2]);
  expect(heard.on('gridfix/point')).toEqual(['{"id":"P1"}']);
});
