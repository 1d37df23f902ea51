import type { Command } from 'commander';
import type { NtripContext } from '../../../src/link/ntrip/client';
import type { Listener, Sink } from '../../../src/link/sink';

export interface NtripOptions {
  ntrip?: string;
  ntripCa?: string;
}

// --ntrip has no parser here because commander would quote a bad value, password and all.
export function addNtripOptions(command: Command): Command {
  return command
    .optionsGroup('RTK corrections:')
    .option(
      '--ntrip <url>',
      'send the receiver corrections from ntrip[s]://[user@]host[:port]/MOUNTPOINT; put the password in GRIDFIX_NTRIP_PASSWORD',
    )
    .option('--ntrip-ca <file>', 'a CA certificate to trust for the caster');
}

/** Undefined without `--ntrip`. It does not wait for the caster. */
export async function openNtripSink(
  options: NtripOptions,
  { reporter, write }: { reporter: Listener } & Pick<NtripContext, 'write'>,
): Promise<Sink | undefined> {
  if (options.ntrip === undefined) return undefined;
  const { casterAt, takeCorrections } = await import('../../node/ntrip');
  const { readCertificates } = await import('./certificates');
  const caster = casterAt(options.ntrip);
  const tls = await readCertificates(caster, '--ntrip-', { ca: options.ntripCa });
  return takeCorrections({ ...caster, tls }, { listener: reporter, write });
}
