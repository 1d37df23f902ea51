import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import { type AddressForm, parseEndpoint } from '../../node/net/endpoint';
import type { NtripContext } from '../../../src/link/ntrip/client';
import { MAX_MOUNTPOINT_LENGTH } from '../../../src/link/ntrip/source-table';
import type { Sink } from '../../../src/link/sink';

export interface NtripOptions {
  ntrip?: string;
  ntripCa?: string;
}

const CASTER: AddressForm = {
  option: '--ntrip',
  example: 'ntrip://user@host:2101/MOUNTPOINT',
  schemes: {
    ntrip: { port: 2101, secure: false },
    ntrips: { port: 443, secure: true },
    http: { port: 80, secure: false },
    https: { port: 443, secure: true },
  },
  passwordVariable: 'GRIDFIX_NTRIP_PASSWORD',
};

// --ntrip has no parser here because commander would quote a bad value, password and all.
export function addNtripOptions(command: Command): Command {
  return command
    .option(
      '--ntrip <url>',
      `corrections from ntrip[s]://[user@]host[:port]/MOUNTPOINT; password in ${CASTER.passwordVariable}`,
    )
    .option('--ntrip-ca <file>', "the certificate of the caster's authority");
}

/** Undefined without `--ntrip`. It does not wait for the caster. */
export async function openNtripSink(options: NtripOptions, context: NtripContext): Promise<Sink | undefined> {
  if (options.ntrip === undefined) return undefined;
  const endpoint = parseEndpoint(options.ntrip, CASTER);
  const mountpoint = endpoint.path.replace(/\/$/, '');
  if (mountpoint.length > MAX_MOUNTPOINT_LENGTH || /\p{C}/u.test(mountpoint)) {
    throw new GridfixError(
      'invalid-option',
      `--ntrip needs a mountpoint of at most ${MAX_MOUNTPOINT_LENGTH} printable characters`,
    );
  }
  const { trusting } = await import('../../node/net/authorities');
  const { NtripClient } = await import('../../../src/link/ntrip/client');
  return new NtripClient(await trusting(endpoint, options.ntripCa, '--ntrip-ca'), mountpoint, context);
}
