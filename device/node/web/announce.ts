// Telling the user where the page is.

import { type AddressInfo, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { renderUnicodeCompact } from 'uqr';
import type { Reporter } from '../reporter';

/** Android forbids the question, so under Termux it throws. */
function knownInterfaces(): ReturnType<typeof networkInterfaces> | undefined {
  try {
    return networkInterfaces();
  } catch {
    return undefined;
  }
}

const isEverywhere = (address: string): boolean => address === '0.0.0.0' || address === '::';

/** What to say where the printed address will do on this machine only. */
export function addressHint({ address }: AddressInfo): string | undefined {
  if (!isEverywhere(address) || knownInterfaces()) return undefined;
  return "this system does not list its addresses; on another device, type this device's Wi-Fi address in place of 127.0.0.1";
}

export const qrCode = (address: string): string[] => renderUnicodeCompact(address, { border: 2 }).split('\n');

/** The addresses to open. A server on every interface has one for each, the likeliest first. */
export function pageAddresses(
  { address, port }: Pick<AddressInfo, 'address' | 'port'>,
  token: string | undefined,
  interfaces = knownInterfaces() ?? {},
): string[] {
  const hosts = !isEverywhere(address)
    ? [address]
    : Object.values(interfaces)
        .flatMap((list) => list ?? [])
        .filter((one) => !one.internal && (one.family === 'IPv4' || (address === '::' && !one.scopeid)))
        .sort((first, second) => first.family.localeCompare(second.family))
        .map((one) => one.address);
  const query = token === undefined ? '' : `?token=${token}`;
  return (hosts.length > 0 ? hosts : ['127.0.0.1']).map(
    (host) => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/${query}`,
  );
}

export function announce(bound: AddressInfo, token: string | undefined, reporter: Reporter): void {
  const addresses = pageAddresses(bound, token);
  const hint = addressHint(bound);
  const code = token === undefined || hint ? [] : qrCode(addresses[0]);
  // Above the panel, a code of 17 rows would scroll off a terminal of 24.
  if (!reporter.pin?.(code, `Page ${addresses[0]}`)) for (const line of code) reporter.say(line);
  for (const address of addresses) reporter.say(`the page is at ${address}`);
  if (hint) reporter.say(hint);
}
