// Servers on loopback for the tests of MQTT and NTRIP.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer as createSecureServer } from 'node:tls';
import { connectAsync } from 'mqtt';
import { onTestFinished } from 'vitest';
import { scratchFolder, start } from './command';
import { findProgram } from './needs';
import { word } from '../../device/cli/words';

/** Waits for a condition in real time, also under fake timers. */
export async function until(holds) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries === 3000) throw new Error(`never came true: ${holds}`);
    await sleep(10);
  }
}

/** A TCP or TLS server that is stopped when the test ends. */
export async function serve(onSocket, { port = 0, tls = undefined } = {}) {
  const sockets = [];
  const accept = (socket) => {
    sockets.push(socket.on('error', () => {}));
    onSocket(socket);
  };
  const server = tls ? createSecureServer(tls, accept) : createServer(accept);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => {
    sockets.forEach((socket) => socket.destroy());
    return new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(() => void stop());
  return { port: server.address().port, sockets, stop };
}

export async function freePort() {
  const { port, stop } = await serve(() => {});
  await stop();
  return port;
}

export const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy() && true));
    socket.on('error', () => resolve(false));
  });

/** A self-signed certificate for 127.0.0.1. Needs `openssl`. */
export function makeCertificate() {
  const folder = scratchFolder();
  const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test';
  const rest = ['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', keyFile, '-out', certFile];
  execFileSync('openssl', [...request.split(' '), ...rest], { stdio: 'ignore' });
  return { keyFile, certFile, key: readFileSync(keyFile), cert: readFileSync(certFile) };
}

/** Needs `mosquitto`. `login` is `[user, password]`; `settings` are more lines of its configuration. */
export async function startMosquitto(
  port,
  { certificate = undefined, login = undefined, settings = [] } = {},
) {
  const folder = scratchFolder();
  const lines = [`user ${userInfo().username}`, `listener ${port} 127.0.0.1`, `allow_anonymous ${!login}`];
  if (certificate) lines.push(`certfile ${certificate.certFile}`, `keyfile ${certificate.keyFile}`);
  if (login) {
    execFileSync('mosquitto_passwd', ['-b', '-c', join(folder, 'passwords'), ...login]);
    chmodSync(join(folder, 'passwords'), 0o600);
    lines.push(`password_file ${join(folder, 'passwords')}`);
  }
  writeFileSync(join(folder, 'mosquitto.conf'), `${[...lines, ...settings].join('\n')}\n`);
  const broker = start(findProgram('mosquitto'), ['-c', join(folder, 'mosquitto.conf')]);
  await until(() => isListening(port));
  return broker;
}

/** Hears every topic. `on(topic)` gives the payloads so far. */
export async function subscribe(url, options = {}) {
  const client = await connectAsync(url, { reconnectPeriod: 0, ...options });
  onTestFinished(() => void client.end(true));
  const messages = [];
  client.on('message', (topic, payload, { qos, retain }) =>
    messages.push({ topic, text: `${payload}`, qos, retain }),
  );
  await client.subscribeAsync('#', { qos: 1 });
  const on = (topic) => messages.filter((message) => message.topic === topic).map(({ text }) => text);
  const states = (prefix = 'gridfix') => on(`${prefix}/status`).map((text) => JSON.parse(text).state);
  return { messages, on, states };
}

/** A `Reporter` that remembers. */
export function listeningReporter() {
  const said = [];
  const states = [];
  const notices = [];
  const bases = [];
  const say = (message) => said.push(message);
  const tell = (notice) => notices.push(notice) && say(word(notice));
  return {
    said,
    notices,
    states,
    bases,
    base: (base) => bases.push(base),
    say,
    tell,
    link: (name, state) => states.push(state),
  };
}
