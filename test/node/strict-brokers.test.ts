import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openMqtt } from '../../device/node';
import { brokerAt, publishTo } from '../../device/node/mqtt';
import { createPipeline } from '../../src';
import { handClock } from '../support/clock';
import { scratchFolder, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { epoch } from '../support/nmea';
import {
  freePort,
  listeningReporter,
  makeCertificate,
  serve,
  startMosquitto,
  subscribe,
  until,
} from '../support/peers';

const withMosquitto = testWith('mosquitto', 'openssl');

/** A plain listener for the subscriber, and a second one with the settings under test. */
async function strictBroker(settings) {
  const [plain, port] = [await freePort(), await freePort()];
  const broker = await startMosquitto(plain, { settings: [`listener ${port} 127.0.0.1`, ...settings] });
  await until(() => broker.stderr.includes('running'));
  const open = `mqtt://127.0.0.1:${plain}`;
  return { broker, open, address: `127.0.0.1:${port}`, heard: await subscribe(open) };
}

const tlsOf = ({ certFile, keyFile }, client = undefined) => [
  `certfile ${certFile}`,
  `keyfile ${keyFile}`,
  ...(client ? [`cafile ${client.certFile}`, 'require_certificate true'] : []),
];

async function publishThree(sink, heard) {
  const pipeline = createPipeline({
    crs: 'tm35fin',
    onFix: (fix) => sink.fix(fix),
    onStatus: (status) => sink.status(status),
  });
  pipeline.pushLine(epoch(1) + epoch(2) + epoch(3));
  pipeline.flush();
  sink.point({ id: 'P1' });
  await sink.close();
  await until(() => heard.on('gridfix/availability').at(-1) === 'offline');
  expect(heard.on('gridfix/fix').map((text) => JSON.parse(text).timeOfDay)).toEqual([1, 2, 3]);
  expect(heard.on('gridfix/point')).toEqual(['{"id":"P1"}']);
}

async function firstNotice(address, options) {
  const notices = [];
  const sink = await openMqtt(address, { ...options, onNotice: (notice) => notices.push(notice) });
  await until(() => notices.length > 0);
  await sink.close();
  return notices[0];
}

withMosquitto(
  'a client certificate gets in, as PEM, DER or one file; none and a foreign one do not',
  async () => {
    const [server, client, foreign] = [makeCertificate(), makeCertificate(), makeCertificate()];
    const { address, heard } = await strictBroker(tlsOf(server, client));
    const [url, ca] = [`mqtts://${address}`, server.cert];
    expect((await firstNotice(url, { ca })).message).toContain('wants a client certificate');
    expect((await firstNotice(url, { ca, cert: foreign.cert, key: foreign.key })).code).toBe('mqtt-retrying');
    expect(heard.messages).toEqual([]);
    for (const identity of [
      { cert: `${client.cert}`, key: `${client.key}` },
      {
        cert: new X509Certificate(client.cert).raw,
        key: createPrivateKey(client.key).export({ type: 'sec1', format: 'der' }),
      },
      { cert: Buffer.from(`\ufeff${client.key}${client.cert}`.replaceAll('\n', '\r\n'), 'utf16le') },
    ]) {
      heard.messages.length = 0;
      await publishThree(await openMqtt(url, { ca, ...identity, lossless: true }), heard);
    }
  },
);

withMosquitto('ws:// and wss://', async () => {
  const [server, securePort] = [makeCertificate(), await freePort()];
  const secure = [`listener ${securePort} 127.0.0.1`, 'protocol websockets', ...tlsOf(server)];
  const { address, heard } = await strictBroker(['protocol websockets', ...secure]);
  await publishThree(await openMqtt(`ws://${address}`, { lossless: true }), heard);
  heard.messages.length = 0;
  await publishThree(
    await openMqtt(`wss://127.0.0.1:${securePort}/mqtt?a=b%2F`, { ca: server.cert, lossless: true }),
    heard,
  );
  expect((await firstNotice(`wss://127.0.0.1:${securePort}`, {})).message).toContain('not trusted');
});

withMosquitto(
  'a broker without retained messages is named as the likely cause, and served without them',
  async () => {
    const { address, heard } = await strictBroker(['retain_available false']);
    const [listener, clock] = [listeningReporter(), handClock()];
    const retaining = await publishTo(brokerAt(`mqtt://${address}`), {
      listener,
      clock,
      prefix: 'other',
      encode: String,
    });
    onTestFinished(() => void retaining.close());
    await until(() => listener.said.join().includes('--no-mqtt-retain') || clock.advance(100));
    await publishThree(await openMqtt(`mqtt://${address}`, { retain: false, lossless: true }), heard);
  },
);

withMosquitto('the command takes all of it from flags, or from a config file', async () => {
  const [server, client] = [makeCertificate(), makeCertificate()];
  const settings = [...tlsOf(server, client), 'retain_available false'];
  const { broker, address, heard } = await strictBroker(settings);
  const given = {
    mqtt: `mqtts://${address}`,
    'mqtt-ca': server.certFile,
    'mqtt-cert': client.certFile,
    'mqtt-key': client.keyFile,
  };
  const config = join(scratchFolder(), 'gridfix.json');
  writeFileSync(config, JSON.stringify({ ...given, mqttClientId: 'rover-2', 'mqtt-retain': false }));
  const flags = Object.entries(given).flatMap(([name, value]) => [`--${name}`, value]);
  for (const args of [
    [...flags, '--mqtt-client-id', 'rover-1', '--no-mqtt-retain'],
    ['--config', config],
  ]) {
    const run = startGridfix(['replay', 'examples/walk.nmea', '--crs', 'tm35fin', ...args]);
    expect(await run.exited, run.stderr).toBe(0);
  }
  await until(
    () =>
      heard.on('gridfix/fix').length === 2 * readFileSync('examples/walk.nmea', 'utf8').match(/GGA/g).length,
  );
  expect(broker.stderr.match(/(?<= as )rover-\d/g)).toEqual(['rover-1', 'rover-2']);
});

test('a web server that takes no WebSocket is named as such, and asked for the path as it was typed', async () => {
  let request = '';
  const { port } = await serve((socket) =>
    socket.once('data', (bytes) => (request ||= `${bytes}`) && socket.end('HTTP/1.1 404 Not Found\r\n\r\n')),
  );
  expect((await firstNotice(`ws://crew:secret@127.0.0.1:${port}/a?b=c%2Fd`, {})).message).toContain(
    'no MQTT over WebSocket',
  );
  expect(request).toMatch(/^GET \/a\?b=c%2Fd HTTP[^]*Protocol: mqtt/);
  expect(request).not.toMatch(/authorization/i);
});

testWith('openssl')('mistakes in the settings are refused before any connection', async () => {
  const [{ cert, key }, other] = [makeCertificate(), makeCertificate()];
  const locked = createPrivateKey(key).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-128-cbc',
    passphrase: 'secret',
  });
  for (const [options, words] of [
    [{ cert }, 'give both cert and key'],
    [{ key }, 'give both cert and key'],
    [{ cert, key: other.key }, 'key is not the key of cert'],
    [{ cert, key: locked }, 'without a passphrase'],
    [{ cert: 'client.pem', key }, 'give it the contents'],
    [{ clientId: '' }, 'client id must be'],
    [{ clientID: 'rover' }, 'did you mean clientId'],
  ]) {
    await expect(openMqtt('mqtts://127.0.0.1:1', options)).rejects.toThrow(words);
  }
  await expect(openMqtt('ws://127.0.0.1:1', { cert, key })).rejects.toThrow('not encrypted');
});
