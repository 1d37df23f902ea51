// What the app remembers of this device, as opposed to a job. Later releases read these keys: only add to them.

import { reading, writing } from '../../browser/database';

export interface RelaySettings {
  url: string;
  token: string;
  /** Null while corrections are off. */
  stream: string | null;
}

export interface MqttSettings {
  url: string;
  topic: string;
  username: string;
  password: string;
  isOn: boolean;
}

interface Settings {
  /** The one that is open, and that opens again after a reload. */
  job: string | null;
  /** The last real one. */
  receiver: { kind: 'serial' | 'bluetooth'; name: string } | null;
  relay: RelaySettings;
  mqtt: MqttSettings;
}

const current: Settings = {
  job: null,
  receiver: null,
  // `gridfix serve` has its relay beside the app.
  relay: { url: new URL('.', location.href).href, token: '', stream: null },
  mqtt: { url: '', topic: 'gridfix', username: '', password: '', isOn: false },
};

export const settings: Readonly<Settings> = current;

/** Where storage fails, the value lasts as long as the page. The jobs will tell of the failure. */
export async function remember<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void> {
  current[key] = value;
  await writing(['settings'], (transaction) => transaction.objectStore('settings').put(value, key)).catch(
    () => {},
  );
}

/** The address that `gridfix serve` prints has the relay's token in it. */
async function takeTokenFromAddress(): Promise<void> {
  const token = new URLSearchParams(location.search).get('token');
  if (token === null) return;
  const url = new URL('.', location.href).href;
  await remember('relay', { url, token, stream: url === current.relay.url ? current.relay.stream : null });
  history.replaceState(null, '', location.pathname);
}

export async function loadSettings(): Promise<void> {
  await reading(['settings'], async (transaction) => {
    for (const key of Object.keys(current)) {
      const value = await transaction.objectStore('settings').get(key);
      if (value !== undefined) Object.assign(current, { [key]: value });
    }
  }).catch(() => {});
  await takeTokenFromAddress();
}
