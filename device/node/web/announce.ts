// Telling the user where the page is.

import { type AddressInfo, isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { renderUnicodeCompact } from 'uqr';
import type { Reporter } from '../../../src/link/sink';

/** The addresses to open. A server on every interface has one for each, the likeliest first. */
export function pageAddresses(
  { address, port }: Pick<AddressInfo, 'address' | 'port'>,
  token: string | undefined,
  interfaces = networkInterfaces(),
): string[] {
  const everywhere = address === '0.0.0.0' || address === '::';
  const hosts = !everywhere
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
  const code = token === undefined ? [] : renderUnicodeCompact(addresses[0], { border: 2 }).split('\n');
  // Above the panel, a code of 17 rows would scroll off a terminal of 24.
  if (!reporter.pin?.(code, `Page ${addresses[0]}`)) for (const line of code) reporter.say(line);
  for (const address of addresses) reporter.say(`the page is at ${address}`);
}
