// A made-up day at 20 Hz through the built `gridfix live`, sped up, with 200 disconnects. Needs Linux and socat.
// `npm run soak -- tcp` or `-- serial` runs one link only.

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { epoch, gga } from '../test/support/nmea';

const COMMAND = fileURLToPath(new URL('../dist/cli/gridfix.cjs', import.meta.url));
const HERTZ = 20;
const EPOCHS = 86_400 * HERTZ;
const DISCONNECTS = 200;
const BLOCK = 240;
/** A live run never waits for its reader, so the receiver must not outrun this script by more. */
const BLOCKS_AHEAD = 3;
const PATIENCE_MS = 30_000;
const FLAT_MEGABYTES = 8;

interface Receiver {
  source: string;
  plugIn(): Promise<void>;
  send(text: string): void;
  /** @param allRead Settles when the last epoch has come out of the command. */
  unplug(allRead: () => Promise<void>): Promise<void>;
  dispose(): void;
}

async function until(what: string, condition: () => boolean): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`gave up waiting for ${what}`);
    await sleep(1);
  }
}

async function tcpReceiver(): Promise<Receiver> {
  const waiting: Socket[] = [];
  const server = createServer({ noDelay: true }, (client) => waiting.push(client.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let socket: Socket | undefined;
  return {
    source: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async plugIn() {
      await until('a connection', () => waiting.length > 0);
      socket = waiting.shift();
    },
    send: (text) => socket?.write(text),
    // With epochs still on their way: TCP delivers them, so they must come out.
    unplug: async () => void socket?.end(),
    dispose: () => server.close(),
  };
}

async function serialReceiver(): Promise<Receiver> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-soak-'));
  const source = join(folder, 'ttyGNSS');
  let socat: ChildProcess;
  return {
    source,
    async plugIn() {
      socat = spawn('socat', ['-u', 'STDIN', `PTY,link=${source},raw,echo=0`]);
      await once(socat, 'spawn');
    },
    send: (text) => socat.stdin?.write(text),
    async unplug(allRead) {
      // The kernel discards what is unread at a hang-up; those bytes were never delivered.
      await allRead();
      socat.kill();
      await once(socat, 'exit');
    },
    dispose() {
      socat.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** Holds the command's output against what was sent. */
class Audit {
  /** The number of the epoch that is due next. */
  next = 0;
  whole = 0;
  wrong = 0;
  announced = 0;
  up = false;

  constructor(output: Readable) {
    createInterface({ input: output }).on('line', (line) => this.check(JSON.parse(line)));
  }

  private check(record: {
    type: string;
    state: string;
    timeOfDay: number;
    sigmaUp: number;
    time: string;
  }): void {
    if (record.type === 'status') {
      if (record.state === 'disconnected' && this.up) this.announced++;
      this.up = record.state !== 'disconnected';
      return;
    }
    // The sigma comes from the epoch's last sentence, and the date from its first.
    const isDue = Math.abs(record.timeOfDay - this.next / HERTZ) < 1e-6;
    if (isDue && this.up && record.sigmaUp === 0.019 && record.time !== null) this.whole++;
    else this.wrong++;
    this.next = Math.round(record.timeOfDay * HERTZ) + 1;
  }
}

interface Sample {
  megabytes: number;
  descriptors: number;
}

function sample(pid: number | undefined): Sample {
  const kilobytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  return { megabytes: Number(kilobytes) / 1024, descriptors: readdirSync(`/proc/${pid}/fd`).length };
}

async function playDay(receiver: Receiver, audit: Audit, pid: number | undefined): Promise<Sample[]> {
  const samples: Sample[] = [];
  let sent = 0;
  let secondHalf = '';
  for (let stretch = 1; stretch <= DISCONNECTS; stretch++) {
    await receiver.plugIn();
    await until('connected', () => audit.up);
    receiver.send(secondHalf);
    while (sent < (stretch * EPOCHS) / DISCONNECTS) {
      await until('fixes', () => sent - audit.next <= BLOCKS_AHEAD * BLOCK);
      receiver.send(Array.from({ length: BLOCK }, () => epoch(sent++ / HERTZ)).join(''));
    }
    samples.push(sample(pid));
    // Each disconnect cuts a sentence in two. Joined, the halves would give a fix that is not due.
    const cut = gga(sent / HERTZ - 0.02);
    receiver.send(cut.slice(0, 40));
    secondHalf = cut.slice(40);
    await receiver.unplug(() => until('the last fix', () => audit.next === sent));
    await until('disconnected', () => audit.announced === stretch);
  }
  return samples;
}

function peakByQuarter(samples: Sample[], key: keyof Sample): number[] {
  const length = samples.length / 4;
  return [0, 1, 2, 3].map((quarter) =>
    Math.round(Math.max(...samples.slice(quarter * length, (quarter + 1) * length).map((each) => each[key]))),
  );
}

async function soak(name: string, receiver: Receiver): Promise<boolean> {
  const startedAt = performance.now();
  // V8 would else double its young heap at a time of its own choosing, which looks like a leak.
  const command = [
    '--max-semi-space-size=4',
    COMMAND,
    'live',
    receiver.source,
    '--crs',
    'tm35fin',
    '--format',
    'jsonl',
  ];
  const live = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'ignore'] });
  const audit = new Audit(live.stdout);
  try {
    const samples = await playDay(receiver, audit, live.pid);
    const memory = peakByQuarter(samples, 'megabytes');
    const descriptors = peakByQuarter(samples, 'descriptors');
    // The first quarter is for the compiler and the heap to settle.
    const flat = memory[3] - memory[1] <= FLAT_MEGABYTES && descriptors[3] <= descriptors[0];
    const passed = flat && audit.whole === EPOCHS && audit.wrong === 0;
    console.log(
      `${name}: ${passed ? 'passed' : 'FAILED'} in ${Math.round((performance.now() - startedAt) / 1000)} s`,
    );
    console.log(`  epochs whole and in order     ${audit.whole} of ${EPOCHS}; ${audit.wrong} other fixes`);
    console.log(`  disconnects announced         ${audit.announced} of ${DISCONNECTS}`);
    console.log(`  peak resident MiB by quarter  ${memory.join(', ')}`);
    console.log(`  peak descriptors by quarter   ${descriptors.join(', ')}`);
    return passed;
  } finally {
    live.kill();
    receiver.dispose();
  }
}

const RECEIVERS = { tcp: tcpReceiver, serial: serialReceiver };
const chosen = Object.entries(RECEIVERS).filter(([name]) => name === (process.argv[2] ?? name));
if (chosen.length === 0) throw new Error(`choose one of ${Object.keys(RECEIVERS).join(', ')}`);
for (const [name, create] of chosen) {
  if (!(await soak(name, await create()))) process.exitCode = 1;
}
