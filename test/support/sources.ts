import { createServer } from 'node:net';
import { existsSync } from 'node:fs';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { connect } from '../../src/link/connection';
import { word } from '../../device/cli/words';
import { systemClock } from '../../device/clock';
import { createPipeline } from '../../src/pipeline';
import { start, startGridfix } from './command';
import { epoch } from './nmea';

export const until = (condition) => vi.waitUntil(condition, { timeout: 40_000, interval: 10 });

/** Connects a source to a real pipeline. `events` has each fix's time of day and each state, in order. */
export function watch(source, options = {}, pipelineOptions = {}) {
  const run = { events: [], fixes: [], statuses: [], messages: [] };
  const pipeline = createPipeline({
    crs: 'tm35fin',
    ...pipelineOptions,
    onFix(fix) {
      run.events.push(fix.timeOfDay);
      run.fixes.push(fix.toRecord());
    },
    onStatus(status) {
      run.events.push(status.state);
      run.statuses.push({ ...status, at: performance.now() });
    },
  });
  const tell = (notice) => run.messages.push(word(notice));
  const connection = connect(source, pipeline, { clock: systemClock, tell, word, ...options });
  onTestFinished(() => connection.close());
  return Object.assign(run, { connection, pipeline });
}

export const startLive = (source, ...more) => startGridfix(['live', source, '--crs', 'tm35fin', ...more]);

/** The same events, of a running command. */
export const eventsOf = (run) => run.records().map((record) => record.state ?? record.timeOfDay);

/** Sends a new epoch every 50 ms until the test ends or the result is called. */
export function keepSending(send) {
  let tenths = 0;
  const timer = setInterval(() => send(epoch(tenths++ / 10)), 50);
  const stop = () => clearInterval(timer);
  onTestFinished(stop);
  return stop;
}

/** A TCP server on loopback that keeps its clients in `sockets`. */
export async function serve(onClient = () => {}, port = 0) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    onClient(socket);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const close = () => {
    sockets.forEach((socket) => socket.destroy());
    return new Promise((done) => server.close(done));
  };
  onTestFinished(close);
  return { sockets, close, port: server.address().port, url: `tcp://127.0.0.1:${server.address().port}` };
}

export async function freePort() {
  const { port, close } = await serve();
  await close();
  return port;
}

/** A pseudo-terminal at `path`. What is sent comes out of it; what is written to it is in `socat.stdout`. */
export async function plugIn(path, ...socatOptions) {
  const socat = start('socat', [...socatOptions, 'STDIO', `PTY,link=${path},raw,echo=0`]);
  await until(() => existsSync(path));
  return {
    socat,
    send: (bytes) => socat.child.stdin.write(bytes),
    async unplug() {
      socat.child.kill();
      await socat.exited;
    },
  };
}

/** u-blox's poll for NAV-PVT, and RTCM 10403's example of message 1005, as both are published. */
export const UBX = Buffer.from('b562010700000819', 'hex');
export const RTCM = Buffer.from('d300133ed7d30202980edeef34b4bd62ac0941986f33360b98', 'hex');

/** What a UART at `readAt` baud makes of 8N1 bytes sent back to back at `sentAt`. Framing errors are dropped. */
export function overTheWire(bytes, sentAt, readAt) {
  const level = (time) => {
    const bit = Math.floor(time * sentAt + 1e-9);
    const [byte, place] = [bytes[Math.floor(bit / 10)], bit % 10];
    return byte === undefined || place === 9 ? 1 : place === 0 ? 0 : (byte >> (place - 1)) & 1;
  };
  const heard = [];
  for (let bit = 0; bit < bytes.length * 10; bit++) {
    const edge = bit / sentAt;
    if (level(edge) === 1 || (bit > 0 && level((bit - 1) / sentAt) === 0)) continue;
    let value = 0;
    for (let place = 0; place < 8; place++) value |= level(edge + (place + 1.5) / readAt) << place;
    // A line that stays low is a break, which Linux reads as a zero.
    if (level(edge + 9.5 / readAt) === 1 || value === 0) heard.push(value);
    bit += Math.floor((9.5 * sentAt) / readAt);
  }
  return Buffer.from(heard);
}
