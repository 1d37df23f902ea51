import type { Socket } from 'node:net';
import { type Address, closeSocket, connectTo } from './network';
import type { Link, OpenContext, Source } from '../../../src/link/source';
import { linkNotice } from '../../../src/link/notices';
import { linesOf } from './lines';

export const GPSD_PORT = 2947;

/** gpsd's own replies stop at 10,240 bytes. */
const LINE_LIMIT = 16_384;

interface Reply {
  class?: string;
  path?: string;
  device?: string;
  activated?: string | number;
  devices?: ({ path?: string } | null)[];
}

/** The NMEA that gpsd passes on from one receiver: `device`, or else the first it has. */
export function gpsdSource(name: string, address: Address, device: string): Source {
  async function open(context: OpenContext): Promise<Link> {
    const socket = await connectTo(name, address, context.signal);
    const session = new Session(socket, name, device, context);
    return { chunks: session.sentences(), close: () => closeSocket(socket) };
  }
  return { name, writable: false, reopens: true, live: true, open };
}

class Session {
  /** Until gpsd has confirmed a choice of device, its sentences may be any receiver's. */
  private choosing = false;
  private readonly receivers = new Set<string>();

  constructor(
    private readonly socket: Socket,
    private readonly name: string,
    private device: string,
    private readonly context: OpenContext,
  ) {}

  async *sentences(): AsyncGenerator<Uint8Array> {
    this.watch();
    for await (const lines of linesOf(this.socket, LINE_LIMIT)) {
      let nmea = '';
      for (const line of lines) {
        if (line.startsWith('{')) this.hear(parseReply(line));
        else if (!this.choosing) nmea += `${line}\n`;
      }
      if (nmea) yield Buffer.from(nmea, 'latin1');
    }
  }

  private watch(): void {
    this.socket.write(
      `?WATCH=${JSON.stringify({ enable: true, nmea: true, device: this.device || undefined })};\n`,
    );
  }

  private hear(reply: Reply): void {
    if (reply.class === 'WATCH' && reply.device === this.device) this.choosing = false;
    if (reply.class === 'DEVICES' && Array.isArray(reply.devices)) {
      this.receivers.clear();
      for (const device of reply.devices) this.add(device?.path);
      this.review();
    }
    if (reply.class === 'DEVICE' && !this.device) {
      if (reply.activated) this.add(reply.path);
      else this.receivers.delete(reply.path ?? '');
      this.review();
    }
  }

  private add(path: unknown): void {
    if (typeof path === 'string' && !path.startsWith('/dev/pps')) this.receivers.add(path);
  }

  private review(): void {
    const { name, context } = this;
    const paths = [...this.receivers];
    if (paths.length === 0) {
      context.tell(linkNotice('gpsd-no-receiver', { source: name }));
    } else if (this.device && !paths.includes(this.device)) {
      context.tell(linkNotice('gpsd-receiver-absent', { device: this.device, devices: paths }));
    } else if (!this.device && paths.length > 1) {
      context.tell(linkNotice('gpsd-several-receivers', { source: name, devices: paths }));
      this.device = paths[0];
      this.choosing = true;
      this.watch();
    }
  }
}

function parseReply(line: string): Reply {
  try {
    return JSON.parse(line) as Reply;
  } catch {
    return {};
  }
}
