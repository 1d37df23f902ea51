import type { Endpoint } from '../../../src/link/endpoint';
import { readSmallFile } from '../../node/files/small-file';
import {
  type Certificates,
  type Origins,
  requireEncrypted,
  type TlsSettings,
  tlsSettings,
} from '../../node/net/certificates';

const MAX_FILE_KIB = 4096;

/** @param prefix What the flags that named the files start with, such as `--mqtt-`. */
export async function readCertificates(
  server: Pick<Endpoint, 'secure'>,
  prefix: string,
  files: Origins['files'],
): Promise<TlsSettings> {
  const certificates: Certificates = {};
  for (const [name, file] of Object.entries(files) as [keyof Certificates, string | undefined][]) {
    if (file === undefined) continue;
    requireEncrypted(server, prefix + name);
    certificates[name] = await readSmallFile(file, prefix + name, MAX_FILE_KIB);
  }
  return tlsSettings(server, certificates, { prefix, files });
}
