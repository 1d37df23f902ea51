import type { Link, OpenContext, Source } from '../../../src/link/source';
import { linesOf } from './lines';
import { type Address, closeSocket, connectTo } from './network';

export const GPSD_PORT = 2947;

/** gpsd's replies stop at 10,240 bytes, and its binary messages at 9,216, which are twice that in hexadecimal. */
const LINE_LIMIT = 32_768;

/** One of gpsd's receivers, as NMEA: `device`, or else the first it has. */
export function gpsdSource(name: string, address: Address, device: string): Source {
  async function open(context: OpenContext): Promise<Link> {
    const { GpsdSession } = await import('../../../src/link/gpsd/session');
    const socket = await connectTo(name, address, context.signal);
    const session = new GpsdSession(name, device, context, (command) => socket.write(command));
    async function* sentences(): AsyncGenerator<Uint8Array> {
      for await (const lines of linesOf(socket, LINE_LIMIT)) {
        const nmea = session.read(lines);
        if (nmea) yield Buffer.from(nmea, 'latin1');
      }
    }
    return { chunks: sentences(), close: () => closeSocket(socket) };
  }
  return { name, writable: false, reopens: true, live: true, open };
}
