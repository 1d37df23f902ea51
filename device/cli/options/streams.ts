// The streams of `gridfix serve`. No message quotes what was typed: any part of it may be a password.

import { GridfixError } from '../../../src/errors';
import type { Caster } from '../../../src/link/ntrip/address';
import { STREAM_LIST } from '../../../src/link/ntrip/relay-protocol';
import { NoticeError } from '../../../src/notice';
import type { Server } from '../../node/net/socket';
import { casterAt } from '../../node/ntrip';
import { word } from '../words';
import { readCertificates } from './certificates';

const EXAMPLE = 'town=ntrip://user@host:2101/MOUNTPOINT';
const NAMED = /^([a-z\d][\w.-]{0,63})=(.*)$/is;

function refuse(problem: string): never {
  throw new GridfixError('invalid-option', problem);
}

/** `north-2` has GRIDFIX_NTRIP_PASSWORD_NORTH_2. */
const passwordOf = (name: string): string | undefined =>
  process.env[`GRIDFIX_NTRIP_PASSWORD_${name.toUpperCase().replace(/\W/g, '_')}`] || undefined;

function casterOf(name: string, address: string): Caster {
  try {
    return casterAt(address, passwordOf(name));
  } catch (error) {
    if (!(error instanceof NoticeError)) throw error;
    return refuse(word(error.notice).replace('--ntrip', `--stream ${name}`));
  }
}

export async function readStreams(
  typed: string[],
  ca: string | undefined,
): Promise<Map<string, Caster & Server>> {
  const streams = new Map<string, Caster & Server>();
  for (const text of typed) {
    const [, name, address] =
      NAMED.exec(text) ??
      refuse(`--stream needs a name of letters, digits, . - or _ first; write it as ${EXAMPLE}`);
    if (name === STREAM_LIST) refuse(`a stream cannot be called "${name}"; give it another name`);
    if (streams.has(name)) refuse(`--stream ${name} is given twice; give each stream its own name`);
    const caster = casterOf(name, address);
    if (caster.mountpoint === '') refuse(`--stream ${name} has no mountpoint; write it as ${EXAMPLE}`);
    streams.set(name, caster);
  }
  const secure = [...streams.values()].some((caster) => caster.secure);
  const tls = await readCertificates({ secure }, '--ntrip-', { ca });
  for (const caster of streams.values()) caster.tls = tls;
  return streams;
}
