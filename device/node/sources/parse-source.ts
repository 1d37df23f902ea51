import { GridfixError } from '../../../src/errors';
import { withoutPasswords } from '../../../src/printable';
import type { Baud } from '../../../src/link/baud';
import { GPSD_PORT, gpsdSource } from './gpsd';
import { type Address, tcpSource, udpSource } from './network';
import { portSource } from './serial';
import type { Source } from '../../../src/link/source';
import { stdinSource } from './stream';

const FORMS =
  'a serial port such as /dev/ttyACM0 or COM3, tcp://host:port, udp://host:port, gpsd://host, or -';
const URL_FORM = /^([a-z][a-z\d+.-]*):\/\/(.*)$/is;
const ADDRESS_FORM = /^(?:\[([\da-f:.]+(?:%\w+)?)\]|([^\s:/@[\]]*))(?::(\d+))?(\/.*)?$/i;
const BARE_ADDRESS = /^[\w.-]+:\d+$/;

/** The source that a person names on the command line. Nothing is opened yet. */
export function parseSource(typed: string, { baud = 'auto' }: { baud?: Baud } = {}): Source {
  const text = typed.trim();
  if (text === '-') return stdinSource();
  if (text === '') throw refusal(text, `give ${FORMS}`);
  if (BARE_ADDRESS.test(text)) throw refusal(text, `did you mean tcp://${text}?`);
  const [, scheme, rest] = URL_FORM.exec(text) ?? [];
  if (scheme === undefined) return portSource(text, { baud });

  const [, bracketed, plain, port, path = ''] = ADDRESS_FORM.exec(rest) ?? [];
  const host = bracketed ?? plain;
  const subject = path === '/' ? '' : path;
  const address = (fallbackHost: string, fallbackPort = NaN): Address => {
    const number = port === undefined ? fallbackPort : Number(port);
    if (host !== undefined && number >= 1 && number <= 65535)
      return { host: host || fallbackHost, port: number };
    throw refusal(text, `give ${scheme}://host:port, with a port from 1 to 65535`);
  };
  const kind = scheme.toLowerCase();
  if (kind === 'gpsd') return gpsdSource(text, address('localhost', GPSD_PORT), deviceOf(subject));
  if (kind === 'tcp' && !subject) return tcpSource(text, address('localhost'));
  if (kind === 'udp' && !subject) return udpSource(text, address('0.0.0.0'));
  throw refusal(text, `give ${FORMS}`);
}

/** gpsd's devices are paths, or URLs of their own. */
function deviceOf(path: string): string {
  return path.replace(/^\/(?=\/|[a-z]+:\/\/)/, '');
}

function refusal(text: string, wayOut: string): GridfixError {
  return new GridfixError('invalid-option', `"${withoutPasswords(text)}" is not a source; ${wayOut}`);
}
