import { X509Certificate } from 'node:crypto';
import { GridfixError } from '../../../src/errors';
import { decodeUnicode } from '../../../src/formats/text/unicode';
import { readSmallFile } from '../files/small-file';
import type { Endpoint } from './endpoint';

const MAX_FILE_KIB = 4096;
const PEM_CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** The endpoint, trusting the certificates in `file` (PEM or DER) if one is given. */
export async function trusting(
  endpoint: Endpoint,
  file: string | undefined,
  option: string,
): Promise<Endpoint> {
  if (file === undefined) return endpoint;
  if (!endpoint.secure) {
    throw new GridfixError(
      'invalid-option',
      `${option} is given but the address is not encrypted; use its TLS form (mqtts://, ntrips://) or leave ${option} out`,
    );
  }
  const bytes = await readSmallFile(file, option, MAX_FILE_KIB);
  const certificates = decodeUnicode(bytes).match(PEM_CERTIFICATE) ?? [bytes];
  try {
    return { ...endpoint, authorities: certificates.map((one) => new X509Certificate(one).toString()) };
  } catch (cause) {
    const message = `${file} holds no readable certificate; give ${option} a PEM or DER certificate file`;
    throw new GridfixError('invalid-certificate', message, { cause });
  }
}
