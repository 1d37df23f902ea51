// Web Serial: a USB cable, or the serial profile of classic Bluetooth (RFCOMM).

import type { Baud } from '../../src/link/baud';
import { type SerialLine, serialSource } from '../../src/link/serial';
import { Outage, type Source } from '../../src/link/source';
import { checkOptionNames, type OptionNames } from '../../src/option-names';
import { notice } from './notices';
import { askChooser, whyUnsupported } from './support';

export interface WebSerialOptions {
  /** Of a USB port. The default is `auto`. */
  baud?: Baud;
}

const OPTION_NAMES = { baud: true } satisfies OptionNames<WebSerialOptions>;
const SERIAL_PROFILE = '00001101-';
/** `open` demands a rate, which Bluetooth ignores. */
const ANY_BAUD = 115_200;
const BUFFER_BYTES = 65_536;
/** Stands for bytes that the port lost. No sentence can hold it, and it tells the baud search of a wrong rate. */
const GARBLED = Uint8Array.of(0xff);

const isBluetooth = (port: SerialPort): boolean => port.getInfo().bluetoothServiceClassId !== undefined;

/** A browser tells a page no more of a port than this. */
function nameOf(port: SerialPort): string {
  const { usbVendorId, usbProductId } = port.getInfo();
  if (usbVendorId === undefined) return isBluetooth(port) ? 'Bluetooth' : 'COM';
  return `USB ${[usbVendorId, usbProductId ?? 0].map((id) => id.toString(16).padStart(4, '0')).join(':')}`;
}

/** A paired device has one port for each of its services. */
async function permittedPorts(): Promise<SerialPort[]> {
  const ports = await navigator.serial.getPorts();
  return ports.filter((port) =>
    String(port.getInfo().bluetoothServiceClassId ?? SERIAL_PROFILE).startsWith(SERIAL_PROFILE),
  );
}

class OpenPort implements SerialLine {
  readonly chunks = this.read();
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  private writer: WritableStreamDefaultWriter<Uint8Array> | undefined;
  /** Settles when the port is no longer being closed or opened. */
  private change: Promise<void> = Promise.resolve();

  constructor(private readonly port: SerialPort) {}

  async write(bytes: Uint8Array): Promise<void> {
    await this.change;
    this.writer ??= this.port.writable!.getWriter();
    await this.writer.write(bytes);
  }

  /** Web Serial can only change the rate by opening the port again. */
  setBaud(baudRate: number): Promise<void> {
    return this.inTurn(async () => {
      await this.release();
      await this.port.open({ baudRate, bufferSize: BUFFER_BYTES });
    });
  }

  close(): Promise<void> {
    return this.inTurn(() => this.release());
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.change.then(change);
    this.change = done.catch(() => {});
    return done;
  }

  private async release(): Promise<void> {
    const { reader, writer } = this;
    this.reader = this.writer = undefined;
    await Promise.allSettled([reader?.cancel(), writer?.abort()]);
    reader?.releaseLock();
    writer?.releaseLock();
    await this.port.close();
  }

  private async *read(): AsyncGenerator<Uint8Array> {
    for (;;) {
      await this.change;
      // After a framing error or an overrun the port has a new stream. After a loss it has none.
      const reader = (this.reader ??= this.port.readable?.getReader());
      if (!reader) return;
      const result = await reader.read().catch(() => null);
      if (reader !== this.reader) continue;
      if (result?.done) return;
      if (result) {
        yield result.value;
        continue;
      }
      reader.releaseLock();
      this.reader = undefined;
      if (this.port.readable) yield GARBLED;
    }
  }
}

function sourceOf(chosen: SerialPort, { baud = 'auto' }: WebSerialOptions): Source {
  const name = nameOf(chosen);
  let port = chosen;

  /** A cable that is plugged in again is a new port. Among several alike, a guess could be the base station. */
  async function findPort(): Promise<SerialPort> {
    if (isBluetooth(port)) return port;
    const alike = (await permittedPorts()).filter((other) => nameOf(other) === name);
    if (alike.includes(port)) return port;
    if (alike.length !== 1) throw new Outage(notice('web-port-gone', { name }));
    return alike[0];
  }

  async function open(baudRate: number): Promise<OpenPort> {
    port = await findPort();
    await port.open({ baudRate, bufferSize: BUFFER_BYTES }).catch(() => {
      throw new Outage(notice('web-port-closed', { name }));
    });
    return new OpenPort(port);
  }

  if (!isBluetooth(port)) return { ...serialSource(name, baud, open), queues: true };
  return { name, writable: true, reopens: true, live: true, queues: true, open: () => open(ANY_BAUD) };
}

/**
 * Shows the browser's list of USB and paired Bluetooth ports. Call it from a tap. Null if none was chosen.
 * A page cannot tell ports of one kind apart, so the others of that kind lose their permission.
 */
export async function chooseSerialPort(options: WebSerialOptions = {}): Promise<Source | null> {
  checkOptionNames(options, OPTION_NAMES);
  const port = await askChooser('serial', () => navigator.serial.requestPort());
  if (!port) return null;
  const others = (await permittedPorts()).filter((other) => other !== port && nameOf(other) === nameOf(port));
  await Promise.allSettled(others.map(async (other) => other.forget()));
  return sourceOf(port, options);
}

/** The ports that were chosen on earlier visits. They open with no tap. A paired one may be listed a second late. */
export async function permittedSerialPorts(options: WebSerialOptions = {}): Promise<Source[]> {
  checkOptionNames(options, OPTION_NAMES);
  if (whyUnsupported('serial')) return [];
  return (await permittedPorts()).map((port) => sourceOf(port, options));
}
