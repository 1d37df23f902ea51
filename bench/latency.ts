import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connectAsync } from 'mqtt';
import { GRIDFIX } from './command';
import { madeUpEpochs } from './inputs';
import { quantile, type Row } from './measure';

const RATE = 20;
const WARM_UP = 3 * RATE;
const EPOCHS = 30 * RATE;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** From writing an epoch into a pseudo-terminal to its fix at a subscriber of Mosquitto. */
export async function* measure(): AsyncGenerator<Row> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-bench-'));
  const device = join(folder, 'port');
  const port = await freePort();
  const url = `mqtt://127.0.0.1:${port}`;
  const children: ChildProcess[] = [];
  const start = ([program, ...args]: string[]): ChildProcess => {
    const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
    children.unshift(spawn(program, args, { env, stdio: ['pipe', 'ignore', 'ignore'] }));
    return children[0];
  };
  try {
    start(['mosquitto', '-p', String(port)]);
    const receiver = start(['socat', '-u', '-', `pty,raw,echo=0,link=${device}`]);
    while (!existsSync(device)) await sleep(50);
    start([...GRIDFIX, 'live', device, '--baud', '115200', '--crs', 'tm35fin', '--mqtt', url]);
    await sleep(1000);

    const subscriber = await connectAsync(url);
    await subscriber.subscribeAsync('gridfix/fix');
    const sentAt: number[] = [];
    const delays: number[] = [];
    subscriber.on('message', (_topic, payload) => {
      const now = performance.now();
      const step = Math.round((JSON.parse(payload.toString()) as { timeOfDay: number }).timeOfDay * RATE);
      if (step >= WARM_UP) delays.push(now - sentAt[step]);
    });
    for (const epoch of madeUpEpochs(WARM_UP + EPOCHS)) {
      sentAt.push(performance.now());
      receiver.stdin?.write(epoch);
      await sleep(1000 / RATE);
    }
    await subscriber.endAsync();
    if (delays.length !== EPOCHS)
      throw new Error(`${delays.length} of ${EPOCHS} fixes reached the subscriber`);
    const [median, slow] = [0.5, 0.99].map((share) => quantile(delays, share).toFixed(1));
    yield {
      work: 'Port to MQTT subscriber at 20 Hz',
      ours: `${median} ms; 99% under ${slow} ms`,
      peer: '',
      result: '',
    };
  } finally {
    for (const child of children) child.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
