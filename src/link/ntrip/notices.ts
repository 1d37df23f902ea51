import { type Notice, noticesOf, type Word } from '../../notice';
import type { BaseDistance } from '../sink';

type Named = { caster: string };
/** The first few of a caster's mountpoints, and how many more it has. */
export type Offer = { offered: string[]; more: number };

/** RFC 9110, section 15: those that a caster or a proxy before it may send. */
const STATUS_NAMES: Record<number, string> = {
  204: 'No Content',
  301: 'Moved Permanently',
  302: 'Found',
  303: 'See Other',
  307: 'Temporary Redirect',
  308: 'Permanent Redirect',
  400: 'Bad Request',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  426: 'Upgrade Required',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
};

const offer = ({ offered, more }: Offer): string =>
  offered.length === 0 ? '' : `; it has ${offered.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;

type Relayed = { relay: string };

export const distanceText = (metres: number): string =>
  metres < 1000 ? `${metres} m` : `${(metres / 1000).toFixed(1)} km`;

export const NTRIP_PHRASES = {
  'ntrip-flowing': ({ caster }: Named) => `NTRIP caster ${caster}: corrections are flowing`,
  'ntrip-retrying': ({ caster, cause }: Named & { cause: Notice }, word: Word) =>
    `NTRIP caster ${caster}: ${word(cause)} (retrying)`,
  'ntrip-login-refused': ({ caster }: Named) =>
    `NTRIP caster ${caster}: it refused the login (401); check the user name and password, then start again`,
  'ntrip-login-needed': ({ caster }: Named) =>
    `NTRIP caster ${caster}: it refused the login (401); give a user name in the address, ` +
    'and the password there or in GRIDFIX_NTRIP_PASSWORD, then start again',
  'ntrip-mountpoint-needed': (values: Named & Offer) =>
    `NTRIP caster ${values.caster}: end the address with /MOUNTPOINT${offer(values)}`,
  'ntrip-nearest': ({ caster, nearest }: Named & { nearest: { name: string; kilometres: number }[] }) =>
    `NTRIP caster ${caster}: nearest to here: ` +
    nearest.map(({ name, kilometres }) => `${name} (${kilometres.toFixed(0)} km)`).join(', '),
  'ntrip-mountpoint-invalid': ({ limit }: { limit: number }) =>
    `the address needs a mountpoint of at most ${limit} printable characters`,
  'base-distance': ({ station, isVirtual, metres }: BaseDistance) =>
    `the ${isVirtual ? 'virtual ' : ''}base station ${station} is ${distanceText(metres)} away`,

  'relay-address-invalid': () => "this is not a relay's address; write it as https://host:8090/",
  'relay-unreachable': ({ relay }: Relayed) =>
    `the relay ${relay} cannot be reached, or does not allow this page; check the network and the address`,
  'relay-not-there': ({ relay }: Relayed) => `there is no gridfix relay at ${relay}; check the address`,
  'relay-wrong-token': ({ relay }: Relayed) =>
    `the relay ${relay} refused the token; ask its operator for it`,
  'relay-unknown-stream': ({ relay, stream, streams }: Relayed & { stream: string; streams: string[] }) =>
    `the relay ${relay} has no stream ${stream}${offer({ offered: streams, more: 0 })}`,
  'relay-full': ({ relay }: Relayed) => `the relay ${relay} has too many clients (retrying)`,
  'relay-lost': ({ relay }: Relayed) => `lost the connection to the relay ${relay} (retrying)`,

  // The causes of a retry.
  'caster-refused-known-login': () =>
    'it refused a login that has worked (401), perhaps because it thinks that the old connection is still open',
  'caster-answered': ({ status }: { status: number }) =>
    `it answered ${status} ${STATUS_NAMES[status] ?? ''}`.trim(),
  'caster-quiet': ({ seconds, hadPosition }: { seconds: number; hadPosition: boolean }) =>
    `it has sent no corrections for ${seconds} s` +
    (hadPosition ? '' : '; a virtual base needs a fix from the receiver first'),
  'caster-lacks-mountpoint': (values: { mountpoint: string } & Offer) =>
    `no mountpoint ${values.mountpoint}${offer(values)}`,
  'caster-mountpoint-idle': ({ mountpoint }: { mountpoint: string }) =>
    `mountpoint ${mountpoint} is listed but not sending`,
  'caster-not-ntrip': () => 'its reply is not NTRIP',
  'caster-header-too-long': ({ kibibytes }: { kibibytes: number }) => `its header is over ${kibibytes} KiB`,
  'caster-chunks-broken': () => 'its chunked transfer is broken',
  'caster-sent-page': () => 'it sent a web page, not corrections',
};

export const ntripNotice = noticesOf(NTRIP_PHRASES);
