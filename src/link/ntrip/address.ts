import { type AddressForm, type Endpoint, invalidSetting, parseEndpoint, percentDecoded } from '../endpoint';
import { ntripNotice } from './notices';
import { MAX_MOUNTPOINT_LENGTH } from './source-table';

export interface Caster extends Endpoint {
  /** Empty if the address has none. */
  mountpoint: string;
}

const FORM: AddressForm = {
  service: 'ntrip',
  example: 'ntrip://user@host:2101/MOUNTPOINT',
  schemes: {
    ntrip: { port: 2101, secure: false },
    ntrips: { port: 443, secure: true },
    http: { port: 80, secure: false },
    https: { port: 443, secure: true },
  },
};

/** @param sparePassword For an address that has a user name but no password. */
export function parseCaster(address: string, sparePassword?: string): Caster {
  const endpoint = parseEndpoint(address, FORM, sparePassword);
  const mountpoint = percentDecoded(endpoint.path).replace(/\/$/, '');
  if (mountpoint.length > MAX_MOUNTPOINT_LENGTH || /\p{C}/u.test(mountpoint)) {
    throw invalidSetting(ntripNotice('ntrip-mountpoint-invalid', { limit: MAX_MOUNTPOINT_LENGTH }));
  }
  return { ...endpoint, mountpoint };
}
