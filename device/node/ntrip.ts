import type { Connection } from '../../src/link/connection';
import { invalidSetting } from '../../src/link/endpoint';
import { linkNotice } from '../../src/link/notices';
import { type Caster, parseCaster } from '../../src/link/ntrip/address';
import { NtripClient, type NtripContext } from '../../src/link/ntrip/client';
import type { Channel, ChannelEvents } from '../../src/link/ntrip/connection';
import type { BaseDistance, Sink } from '../../src/link/sink';
import { GridfixError } from '../../src/errors';
import { systemClock } from '../clock';
import { type LinkCallbacks, listenerFor } from './callbacks';
import { socketCause } from './net/causes';
import type { Certificates } from './net/certificates';
import { openSocket, type Server } from './net/socket';
import { checkOptionNames, type OptionNames } from '../../src/option-names';

export interface NtripOptions extends LinkCallbacks, Pick<Certificates, 'ca'> {
  /** What `openReceiver` gave, or anything else with a `write` that does not block, throw or queue without limit. */
  receiver: Pick<Connection, 'write'> & Partial<Pick<Connection, 'source'>>;
  /** For an address that has a user name but no password. The default is `GRIDFIX_NTRIP_PASSWORD`. */
  password?: string;
  /** Gets each change in the distance to the base, and null while that is unknown. */
  onBase?: (base: BaseDistance | null) => void;
}

const OPTION_NAMES: OptionNames<NtripOptions> = {
  receiver: true,
  password: true,
  ca: true,
  onNotice: true,
  onState: true,
  onBase: true,
};

export function casterAt(address: string, password = process.env.GRIDFIX_NTRIP_PASSWORD): Caster {
  return parseCaster(address, password);
}

function dial(caster: Server, events: ChannelEvents): Channel {
  const socket = openSocket(caster)
    .on('data', (bytes: Buffer) => events.onData(bytes))
    .on('error', (error) => events.onError(socketCause(error, 'ntrip')))
    .on('close', () => events.onClose());
  return {
    write: (text) => void socket.write(text),
    get isBusy() {
      return socket.writableLength > 0;
    },
    close: () => void socket.destroy(),
  };
}

export function takeCorrections(
  caster: Caster & Server,
  context: Omit<NtripContext, 'dial' | 'clock'> & Partial<Pick<NtripContext, 'clock'>>,
): NtripClient {
  return new NtripClient(caster, { clock: systemClock, ...context, dial: (events) => dial(caster, events) });
}

/**
 * Sends a caster's corrections to a receiver until it is closed, and reconnects when they stop.
 * Give it each fix and status: a virtual base needs the position. It does not wait for the caster.
 */
export async function openNtrip(address: string, options: NtripOptions): Promise<Sink> {
  checkOptionNames(options, OPTION_NAMES);
  const { receiver, password, ca, onBase } = { ...options };
  if (typeof receiver?.write !== 'function') {
    throw new GridfixError('invalid-option', 'openNtrip needs a receiver, as openReceiver gives it');
  }
  if (receiver.source?.writable === false) {
    throw invalidSetting(linkNotice('corrections-not-taken', { source: receiver.source.name }));
  }
  const caster = casterAt(address, password);
  const { tlsSettings } = await import('./net/certificates');
  return takeCorrections(
    { ...caster, tls: tlsSettings(caster, { ca }) },
    { listener: { ...listenerFor('NTRIP', options), base: onBase }, write: (bytes) => receiver.write(bytes) },
  );
}
