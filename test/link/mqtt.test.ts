import { X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Aedes } from 'aedes';
import { Command } from 'commander';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { addMqttOptions, openMqttSink } from '../../device/cli/options/mqtt';
import { word } from '../../device/cli/words';
import { brokerAt, publishTo } from '../../device/node/mqtt';
import { handClock } from '../support/clock';
import { scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import {
  freePort,
  listeningReporter,
  makeCertificate,
  serve,
  startMosquitto,
  subscribe,
  until,
} from '../support/peers';

const CONNECTED = { type: 'status', state: 'connected' };
const numbers = (count, from = 0) => Array.from({ length: count }, (_, index) => from + index);

async function startAedes({ port = 0, ...options } = {}) {
  const aedes = await Aedes.createBroker(options);
  onTestFinished(() => aedes.close());
  const server = await serve(aedes.handle, { port });
  return { ...server, url: `mqtt://127.0.0.1:${server.port}` };
}

/** A way to the broker that can stop reading. */
async function relayTo(port) {
  let isFrozen = false;
  const relay = await serve((socket) => {
    const onward = connect(port, '127.0.0.1').on('error', () => {});
    socket.on('data', (bytes) => onward.write(bytes)).on('close', () => onward.end());
    if (isFrozen) socket.pause();
    onward.pipe(socket);
  });
  const freeze = (on) => {
    isFrozen = on;
    relay.sockets.forEach((socket) => (on ? socket.pause() : socket.resume()));
  };
  return { ...relay, url: `mqtt://127.0.0.1:${relay.port}`, freeze };
}

// The "fixes" are numbers, padded to the size of a record.
async function open(mqtt, { lossless = false, reporter = listeningReporter(), clock, ...options } = {}) {
  const encode = (number) => String(number).padEnd(700);
  const sink = clock
    ? await publishTo(brokerAt(mqtt), { listener: reporter, prefix: 'gridfix', lossless, encode, clock })
    : await openMqttSink({ mqtt, ...options }, { reporter, lossless, encode });
  onTestFinished(async () => {
    const closed = sink.close().catch(() => {});
    clock?.advance(1000);
    await closed;
  });
  const reaches = (state) => until(() => reporter.states.at(-1) === state);
  return { sink, reporter, reaches };
}

const fixesOf = (heard) => heard.on('gridfix/fix').map(Number);

afterEach(() => vi.unstubAllEnvs());

describe('live', () => {
  test('each topic has its QoS, and only status and availability are retained', async () => {
    const { url } = await startAedes();
    const heard = await subscribe(url);
    const { sink, reaches } = await open(url, { topic: 'site/rover' });
    await reaches('connected');
    sink.status(CONNECTED);
    sink.fix(1);
    sink.point({ id: 'P1' });
    await until(() => heard.messages.length === 5);
    expect(Object.fromEntries(heard.messages.map(({ topic, qos }) => [topic, qos]))).toEqual({
      'site/rover/status': 1,
      'site/rover/availability': 1,
      'site/rover/fix': 0,
      'site/rover/point': 1,
    });

    const late = await subscribe(url);
    await until(() => late.messages.length >= 2);
    expect(late.messages.map(({ text }) => text).sort()).toEqual(['online', JSON.stringify(CONNECTED)]);
  });

  test('a clean exit leaves disconnected and offline', async () => {
    const { url } = await startAedes();
    const { sink, reaches } = await open(url);
    await reaches('connected');
    sink.status(CONNECTED);
    await sink.close();
    const late = await subscribe(url);
    await until(() => late.messages.length === 2);
    expect([late.states(), late.on('gridfix/availability')]).toEqual([['disconnected'], ['offline']]);
  });

  test('after an outage come the latest status and the points, but no old fix', async () => {
    const broker = await startAedes();
    const heard = await subscribe(broker.url);
    const relay = await relayTo(broker.port);
    const clock = handClock();
    const { sink, reporter, reaches } = await open(relay.url, { clock });
    await reaches('connected');
    relay.freeze(true);
    sink.point({ id: 'in flight' });
    relay.sockets[0].destroy();
    await reaches('down');
    sink.status(CONNECTED);
    numbers(1000).forEach((number) => sink.fix(number));
    sink.status({ type: 'status', state: 'stale' });
    sink.point({ id: 'waiting' });
    relay.freeze(false);
    clock.advance(1000);
    await reaches('connected');
    sink.fix(1000);

    await until(() => fixesOf(heard).length > 0 && heard.on('gridfix/point').length >= 2);
    await until(() => heard.states().includes('stale'));
    expect(fixesOf(heard)).toEqual([1000]);
    expect(heard.states()).not.toContain('connected');
    expect(heard.on('gridfix/point').sort()).toEqual(['{"id":"in flight"}', '{"id":"waiting"}']);
    await sink.close();
    expect(reporter.said.at(-1)).toMatch(/fixes not published: 1000$/);
  });

  test('a broker that stops reading gets some 2 s of fixes, and then the latest status', async () => {
    const broker = await startAedes();
    const heard = await subscribe(broker.url);
    const relay = await relayTo(broker.port);
    const clock = handClock();
    const { sink, reaches } = await open(relay.url, { clock });
    await reaches('connected');
    relay.freeze(true);
    for (const number of numbers(10_000)) {
      sink.fix(number);
      clock.advance(50);
    }
    sink.status({ type: 'status', state: 'stale' });
    await reaches('slow');
    relay.freeze(false);
    await reaches('connected');
    sink.fix(10_000);
    await until(() => fixesOf(heard).includes(10_000) && heard.states().includes('stale'));
    // 2 s at 20 Hz, after at most 0.5 s until the next ping.
    expect(fixesOf(heard).length).toBeLessThanOrEqual(52);
  });

  test('a burst for a broker that stops reading is cut at 1 MiB, and close does not wait for it', async () => {
    const relay = await relayTo((await startAedes()).port);
    const clock = handClock();
    const { sink, reporter, reaches } = await open(relay.url, { clock });
    await reaches('connected');
    relay.freeze(true);
    numbers(100_000).forEach((number) => sink.fix(number));
    const closed = sink.close();
    clock.advance(1000);
    await closed;
    const dropped = Number(/fixes not published: (\d+)/.exec(reporter.said.at(-1))[1]);
    expect((100_000 - dropped) * 700).toBeLessThan(2 ** 20 + 1400);
  });

  test('points wait up to a limit, and what is lost is told', async () => {
    const { sink, reporter } = await open(`mqtt://127.0.0.1:${await freePort()}`);
    numbers(1001).forEach((id) => sink.point({ id }));
    await sink.close();
    expect(reporter.said.join('\n')).toMatch(
      /this one will not be published\n.*stored points not published: 1000$/,
    );
  });

  test('a server of another protocol is named as such', async () => {
    const { port } = await serve((socket) => socket.write('HTTP/1.1 400 Bad Request\r\n\r\n'.repeat(9)));
    const { reporter, reaches } = await open(`mqtt://127.0.0.1:${port}`);
    await reaches('down');
    expect(reporter.said[0]).toContain('does not speak MQTT');
  });
});

describe('lossless', () => {
  test('waits for a late broker', async () => {
    const port = await freePort();
    const reporter = listeningReporter();
    const clock = handClock();
    const opening = open(`mqtt://127.0.0.1:${port}`, { lossless: true, reporter, clock });
    await until(() => reporter.states.includes('down'));
    await startAedes({ port });
    clock.advance(1000);
    await opening;
    expect(reporter.states.at(-1)).toBe('connected');
  });

  test('holds back while the broker does not read, and loses nothing', async () => {
    const broker = await startAedes();
    const heard = await subscribe(broker.url);
    const relay = await relayTo(broker.port);
    const { sink } = await open(relay.url, { lossless: true });
    relay.freeze(true);
    let sent = 0;
    const replay = (async () => {
      for (; sent < 5000; sent++) {
        await sink.ready();
        sink.fix(sent);
      }
      await sink.close();
    })();
    await new Promise(setImmediate);
    expect(sent * 700).toBeLessThan(2 ** 18 + 700);
    relay.freeze(false);
    await replay;
    await until(() => fixesOf(heard).length === 5000);
    expect(fixesOf(heard)).toEqual(numbers(5000));
  });

  test('fails when no broker comes', async () => {
    const url = `mqtt://127.0.0.1:${await freePort()}`;
    const reporter = listeningReporter();
    const clock = handClock();
    const failure = open(url, { lossless: true, reporter, clock }).catch((error) => error);
    await until(() => reporter.states.includes('down'));
    clock.advance(10_000);
    expect((await failure).message).toContain('no connection in 10 s');
    expect(reporter.said[0]).toContain('nothing listens there');
  });

  test('fails when the broker goes, even with the last fix', async () => {
    const relay = await relayTo((await startAedes()).port);
    const { sink } = await open(relay.url, { lossless: true });
    relay.freeze(true);
    sink.fix(1);
    relay.sockets[0].destroy();
    await expect(sink.close()).rejects.toMatchObject({ code: 'mqtt-failed' });
    await expect(sink.ready()).rejects.toThrow('fixes are missing');
  });
});

describe('login', () => {
  const PASSWORD = 'p@ss:w/ö#rd? %';
  const authenticate = (client, user, password, done) =>
    done(null, user === 'crew' && `${password}` === PASSWORD);

  test.each([
    ['encoded', `crew:${encodeURIComponent(PASSWORD)}`, 'not this one'],
    ['as typed', `crew:${PASSWORD}`, ''],
    ['from the environment', 'crew', PASSWORD],
  ])('a password %s', async (_, login, variable) => {
    vi.stubEnv('GRIDFIX_MQTT_PASSWORD', variable);
    const { port } = await startAedes({ authenticate });
    const { reporter } = await open(`mqtt://${login}@127.0.0.1:${port}`, { lossless: true });
    expect(reporter.states.at(-1)).toBe('connected');
  });

  test('a wrong one fails a replay at once, and is not quoted', async () => {
    const { port } = await startAedes({ authenticate });
    const { message } = await open(`mqtt://crew:secret@127.0.0.1:${port}`, { lossless: true }).catch(
      (error) => error,
    );
    expect(message).toBe(
      `MQTT broker 127.0.0.1:${port}: it refused the login; check the user name and password`,
    );
  });

  test('a live run tries again after a refusal', async () => {
    let isAllowed = false;
    const { url } = await startAedes({
      authenticate: (client, user, password, done) => done(null, isAllowed),
    });
    const clock = handClock();
    const { reporter, reaches } = await open(url, { clock });
    await reaches('refused');
    isAllowed = true;
    clock.advance(5000);
    await reaches('connected');
    expect(reporter.said).toEqual([
      expect.stringContaining('refused the login'),
      expect.stringContaining('publishing'),
    ]);
  });

  testWith(
    'mosquitto',
    'mosquitto_passwd',
    'openssl',
  )('Mosquitto over TLS, trusted by PEM or DER only', async () => {
    const certificate = makeCertificate();
    const port = await freePort();
    await startMosquitto(port, { certificate, login: ['crew', 'secret'] });
    const url = `mqtts://crew:secret@127.0.0.1:${port}`;
    const heard = await subscribe(url, { ca: certificate.cert });
    const der = join(scratchFolder(), 'ca.cer');
    writeFileSync(der, new X509Certificate(certificate.cert).raw);

    const untrusting = await open(url);
    await untrusting.reaches('down');
    untrusting.sink.fix(-1);
    expect(untrusting.reporter.said[0]).toMatch(/certificate is not trusted.*--mqtt-ca/);
    for (const [number, mqttCa] of [certificate.certFile, der].entries()) {
      const { sink } = await open(url, { lossless: true, mqttCa });
      sink.fix(number);
      await sink.close();
    }
    await until(() => fixesOf(heard).length >= 2);
    expect(fixesOf(heard)).toEqual([0, 1]);
  });
});

describe('options', () => {
  test.each([
    [{ mqtt: 'mqtt://crew:secret' }, 'is not an address'],
    [{ mqtt: 'mqtt:/crew:secret@' }, 'is not an address'],
    [{ mqtt: 'http://crew:secret@127.0.0.1' }, 'must start with one of mqtt://, mqtts://, wss://, ws://'],
    [{ mqtt: 'mqtt://crew:secret@127.0.0.1:65536' }, 'needs a port'],
    [{ mqtt: 'mqtt://crew:secret@127.0.0.1/rover' }, '--topic'],
    [{ mqtt: 'mqtt://crew:secret@127.0.0.1', mqttCa: 'ca.pem' }, 'not encrypted'],
    [{ mqtt: 'mqtts://crew:secret@127.0.0.1', mqttCa: 'package.json' }, 'holds no readable certificate'],
  ])('%o is refused', async ({ mqtt, ...options }, advice) => {
    const message = await open(mqtt, options).catch((error) => word(error.notice));
    expect(message).toContain(advice);
    expect(message).not.toContain('secret');
  });

  test.each(['', 'a/+', 'a/#', '$SYS', 'a\nb'])('the prefix %j is refused', (prefix) => {
    const command = addMqttOptions(new Command().exitOverride().configureOutput({ writeErr() {} }));
    expect(() => command.parse(['--topic', prefix], { from: 'user' })).toThrow('without +, #');
  });
});
