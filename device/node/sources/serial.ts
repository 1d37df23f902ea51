import type { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { GridfixError } from '../../../src/errors';
import type { Baud } from '../../../src/link/baud';
import { type SerialLine, serialSource } from '../../../src/link/serial';
import { messageOf, type Source } from '../../../src/link/source';
import { comPort, STABLE_NAMES, stableName } from './port-names';
import { explainOpenFailure, requirePortOrNothing } from './port-trouble';

/** The part of serialport's binding interface that is used here. Its mock binding fits too. */
export interface SerialBinding {
  open(options: { path: string; baudRate: number }): Promise<BoundPort>;
}

interface BoundPort {
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  update(options: { baudRate: number }): Promise<void>;
  set(lines: { rts: boolean; dtr: boolean }): Promise<void>;
  getBaudRate(): Promise<unknown>;
  close(): Promise<void>;
  poller?: EventEmitter & { poll(events?: number): void };
}

interface SerialOptions {
  baud?: Baud;
  binding?: SerialBinding;
  stableNames?: string;
  platform?: string;
}

const READ_BYTES = 16_384;
const WAKE_MS = 4;

/** A serial port of this machine. */
export function portSource(path: string, options: SerialOptions = {}): Source {
  const { baud = 'auto', stableNames = STABLE_NAMES, platform = process.platform } = options;
  const isWindows = platform === 'win32';
  let stablePath: string | undefined;

  return serialSource(path, baud, async (baudRate) => {
    const binding = options.binding ?? ((await loadSerialPort()).binding as SerialBinding);
    // Asking Windows's file system about a COM port opens it, which takes seconds over Bluetooth.
    const com = isWindows ? comPort(path) : undefined;
    const device = com ?? (stablePath !== undefined && existsSync(stablePath) ? stablePath : path);
    if (!com) await requirePortOrNothing(device);
    const port = await binding.open({ path: device, baudRate }).catch((error: unknown) => {
      throw explainOpenFailure(path, error);
    });
    if (!com) stablePath = await stableName(device, stableNames);
    if (isWindows) await raiseRts(port);
    return lineOf(port, await answers(port), isWindows);
  });
}

export async function loadSerialPort(): Promise<typeof import('serialport').SerialPort> {
  try {
    return (await import('serialport')).SerialPort;
  } catch (cause) {
    const why = messageOf(cause).split('\n')[0];
    throw new GridfixError('no-serial-driver', `serialport does not load (${why}); run "npm rebuild"`, {
      cause,
    });
  }
}

function answers(port: BoundPort): Promise<boolean> {
  return port.getBaudRate().then(
    () => true,
    () => false,
  );
}

/**
 * On Windows serialport lowers RTS when it opens a port and at each change of rate, and a receiver with hardware
 * flow control then sends nothing. A virtual port may have no such line.
 */
function raiseRts(port: BoundPort): Promise<void> {
  return port.set({ rts: true, dtr: true }).catch(() => {});
}

function lineOf(port: BoundPort, answeredAtFirst: boolean, isWindows: boolean): SerialLine {
  pollBothWays(port);
  const stopWaking = keepAwake(port, isWindows);
  return {
    chunks: read(port),
    write: (bytes) => port.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)),
    async setBaud(baudRate) {
      await port.update({ baudRate });
      if (isWindows) await raiseRts(port);
    },
    // After a hang-up between two reads, serialport reads nothing for ever and never says so.
    // Such a port fails every ioctl, which tells it from a silent one without closing it.
    isLost: async () => answeredAtFirst && !(await answers(port)),
    close() {
      stopWaking();
      return port.close();
    },
  };
}

async function* read(port: BoundPort): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.alloc(READ_BYTES);
  for (;;) {
    // The system's words for a pulled plug ("bad file descriptor") would only mislead.
    const result = await port.read(buffer, 0, buffer.length).catch(() => undefined);
    if (!result?.bytesRead) return;
    yield buffer.subarray(0, result.bytesRead);
  }
}

/**
 * serialport's poller waits for one direction at a time, so a receiver that does not take its corrections
 * would stop the reading too.
 */
function pollBothWays({ poller }: BoundPort): void {
  if (!poller) return;
  const poll = poller.poll.bind(poller);
  const awaited = (event: string, flag: number): number => (poller.listenerCount(event) > 0 ? flag : 0);
  poller.poll = (events = 0) => poll(events | awaited('readable', 0b01) | awaited('writable', 0b10));
}

/**
 * serialport calls back outside Node's callback scope. From Node 26.4 a promise that it settles there waits until
 * something else runs (node-serialport, issue 3148), so something else is made to. Returns the way to stop that.
 */
function keepAwake({ poller }: BoundPort, isWindows: boolean): () => void {
  if (poller) {
    const emit = poller.emit.bind(poller);
    poller.emit = (...event: Parameters<typeof emit>) => {
      setImmediate(() => {});
      return emit(...event);
    };
  }
  // Windows's binding has no event to hook.
  const timer =
    isWindows && parseInt(process.versions.node) >= 26 ? setInterval(() => {}, WAKE_MS) : undefined;
  return () => clearInterval(timer);
}
