import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { GridfixError } from '../../src/errors';
import type { Endpoint } from './endpoint';

const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** The endpoint, trusting the certificates in `file` (PEM or DER) if one is given. */
export function trusting(endpoint: Endpoint, file: string | undefined, option: string): Endpoint {
  if (file === undefined) return endpoint;
  if (!endpoint.secure) {
    throw new GridfixError(
      'invalid-option',
      `${option} is given but the address is not encrypted; use its TLS form (mqtts://, ntrips://) or leave ${option} out`,
    );
  }
  const bytes = readFileSync(file);
  const certificates = bytes.toString().match(PEM_CERTIFICATE) ?? [bytes];
  try {
    return { ...endpoint, authorities: certificates.map((one) => new X509Certificate(one).toString()) };
  } catch (cause) {
    const message = `${file} holds no readable certificate; give ${option} a PEM or DER certificate file`;
    throw new GridfixError('invalid-certificate', message, { cause });
  }
}
