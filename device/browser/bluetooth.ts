// Bluetooth Low Energy has no serial port, so each maker has a service that stands in for one.

import { type Link, type OpenContext, Outage, type Source } from '../../src/link/source';
import { NoticeError } from '../../src/notice';
import { notice } from './notices';
import { chunksOf } from './streams';
import { askChooser } from './support';

type Characteristic = BluetoothRemoteGATTCharacteristic;

interface SerialService {
  service: BluetoothServiceUUID;
  notify: BluetoothCharacteristicUUID;
  write: BluetoothCharacteristicUUID;
  /** Each side tells the other here how many more packets it may send. */
  credits?: BluetoothCharacteristicUUID;
}

const nordic = (last: number): string => `6e40000${last}-b5a3-f393-e0a9-e50e24dcca9e`;
const ublox = (last: number): string => `2456e1b9-26e2-8f83-e744-f34f01e9d70${last}`;
const NORDIC_UART = { service: nordic(1), notify: nordic(3), write: nordic(2) };
const UBLOX_SPS = { service: ublox(1), notify: ublox(3), write: ublox(3), credits: ublox(4) };
const HM_10 = { service: 0xffe0, notify: 0xffe1, write: 0xffe1 };
const SERVICES: SerialService[] = [NORDIC_UART, UBLOX_SPS, HM_10];

/** What every link carries. A page cannot ask whether this one carries more. */
const PACKET_BYTES = 20;
/** Packets that may wait for the reader. More are dropped. */
const QUEUE_PACKETS = 4096;
/** The receiver is given these at first, and half as many whenever it has used half. */
const CREDITS = 64;
/** In place of a count of credits: the receiver refuses the link, or ends it. */
const HANG_UP = 0xff;

class GattLink implements Link {
  readonly chunks: AsyncIterable<Uint8Array>;
  private packets!: ReadableStreamDefaultController<Uint8Array>;
  private readonly ending = new AbortController();
  /** Android refuses an operation while another is under way. */
  private operations: Promise<unknown> = Promise.resolve();
  private creditsToSend: number;
  private packetsTaken = 0;
  private wakeWriter = (): void => {};

  constructor(
    private readonly device: BluetoothDevice,
    private readonly outgoing: Characteristic,
    private readonly credits: Characteristic | undefined,
  ) {
    this.creditsToSend = credits ? 0 : Infinity;
    const stream = new ReadableStream<Uint8Array>(
      { start: (controller) => void (this.packets = controller), cancel: () => this.ending.abort() },
      { highWaterMark: QUEUE_PACKETS },
    );
    this.chunks = chunksOf(stream);
    device.addEventListener('gattserverdisconnected', () => this.end(), { signal: this.ending.signal });
    this.ending.signal.addEventListener('abort', () => this.wakeWriter());
  }

  async start(incoming: Characteristic): Promise<void> {
    if (this.credits) await this.listen(this.credits, ([count]) => this.takeCredits(count));
    await this.listen(incoming, (packet) => this.takePacket(packet));
    await this.giveCredits(CREDITS);
  }

  async write(bytes: Uint8Array): Promise<void> {
    const { signal } = this.ending;
    for (let at = 0; at < bytes.length; at += PACKET_BYTES) {
      while (this.creditsToSend === 0 && !signal.aborted)
        await new Promise<void>((resolve) => (this.wakeWriter = resolve));
      signal.throwIfAborted();
      this.creditsToSend--;
      await this.send(this.outgoing, bytes.slice(at, at + PACKET_BYTES));
    }
  }

  close(): Promise<void> {
    this.end();
    this.device.gatt?.disconnect();
    return Promise.resolve();
  }

  private async listen(characteristic: Characteristic, take: (packet: Uint8Array) => void): Promise<void> {
    const changed = (): void => {
      const { buffer, byteOffset, byteLength } = characteristic.value!;
      take(new Uint8Array(buffer, byteOffset, byteLength));
    };
    characteristic.addEventListener('characteristicvaluechanged', changed, { signal: this.ending.signal });
    await characteristic.startNotifications();
  }

  private takePacket(packet: Uint8Array): void {
    if (packet.length > 0 && this.packets.desiredSize! > 0) this.packets.enqueue(packet);
    // Without new credits the receiver would fall silent, so the link is opened afresh.
    if (++this.packetsTaken % (CREDITS / 2) === 0) this.giveCredits(CREDITS / 2).catch(() => this.end());
  }

  private takeCredits(count = 0): void {
    if (count === HANG_UP) return this.end();
    this.creditsToSend += count;
    this.wakeWriter();
  }

  private async giveCredits(count: number): Promise<void> {
    if (this.credits) await this.send(this.credits, Uint8Array.of(count));
  }

  private send(to: Characteristic, packet: Uint8Array<ArrayBuffer>): Promise<void> {
    const sent = this.operations.then(() =>
      to.properties.writeWithoutResponse
        ? to.writeValueWithoutResponse(packet)
        : to.writeValueWithResponse(packet),
    );
    this.operations = sent.catch(() => {});
    return sent;
  }

  private end(): void {
    if (this.ending.signal.aborted) return;
    this.ending.abort();
    this.packets.close();
  }
}

function ifAbsent(error: DOMException): undefined {
  if (error.name !== 'NotFoundError') throw error;
}

/** Undefined if the device has none of the services. */
async function startLink(device: BluetoothDevice): Promise<Link | undefined> {
  const server = await device.gatt!.connect();
  for (const uuids of SERVICES) {
    const service = await server.getPrimaryService(uuids.service).catch(ifAbsent);
    if (!service) continue;
    const incoming = await service.getCharacteristic(uuids.notify);
    const outgoing = await service.getCharacteristic(uuids.write);
    const credits = uuids.credits ? await service.getCharacteristic(uuids.credits) : undefined;
    const link = new GattLink(device, outgoing, credits);
    await link.start(incoming).catch(async (error: unknown) => {
      await link.close();
      throw error;
    });
    return link;
  }
}

function sourceOf(device: BluetoothDevice): Source {
  const name = device.name || 'Bluetooth LE';
  const disconnect = (): void => device.gatt?.disconnect();
  let hasWorked = false;

  async function open({ signal }: OpenContext): Promise<Link> {
    // Android tries for half a minute to reach a device that is off.
    signal.addEventListener('abort', disconnect);
    const link = await startLink(device).catch(() => null);
    signal.removeEventListener('abort', disconnect);
    hasWorked ||= Boolean(link);
    if (link) return link;
    disconnect();
    // A link that is lost during the discovery can look like a device with no services.
    if (link === undefined && !hasWorked)
      throw new NoticeError('source-unavailable', notice('ble-no-serial', { name }));
    throw new Outage(notice('web-port-closed', { name }));
  }
  return { name, writable: true, reopens: true, live: true, queues: true, open };
}

/** Shows the browser's list of Bluetooth LE devices. Call it from a tap. Null if none was chosen. */
export async function chooseBluetoothDevice(): Promise<Source | null> {
  // A receiver need not advertise its service, so a filter could hide it.
  const options = { acceptAllDevices: true, optionalServices: SERVICES.map(({ service }) => service) };
  const device = await askChooser('bluetooth', () => navigator.bluetooth.requestDevice(options));
  return device && sourceOf(device);
}
