import type { Endpoint } from '../../../src/link/endpoint';
import type { Service } from '../../../src/link/notices';
import { readSmallFile } from '../../node/files/small-file';
import { type Certificates, type Origins, requireEncrypted, tlsSettings } from '../../node/net/certificates';
import type { Server } from '../../node/net/socket';

const MAX_FILE_KIB = 4096;

/** The server, with the certificates in the files of flags such as `--mqtt-ca`. */
export async function withCertificateFiles<Kind extends Endpoint>(
  server: Kind,
  service: Service,
  files: { [Key in keyof Certificates]?: string },
): Promise<Kind & Server> {
  const certificates: Certificates = {};
  const origins: Origins = {};
  for (const [key, file] of Object.entries(files) as [keyof Certificates, string | undefined][]) {
    if (file === undefined) continue;
    const setting = `--${service}-${key}`;
    requireEncrypted(server, setting);
    certificates[key] = await readSmallFile(file, setting, MAX_FILE_KIB);
    origins[key] = { setting, file };
  }
  return { ...server, tls: tlsSettings(server, certificates, origins) };
}
