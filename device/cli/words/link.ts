import { ADVICE_PHRASES } from '../../../src/link/inspect/notices';
import { MQTT_PHRASES } from '../../../src/link/mqtt/notices';
import { LINK_PHRASES } from '../../../src/link/notices';
import { NTRIP_PHRASES } from '../../../src/link/ntrip/notices';
import type { Rewording } from '../../../src/notice';
import { REASON_WORDS } from '../../node/sources/reasons';

const ENGLISH = { ...LINK_PHRASES, ...NTRIP_PHRASES, ...MQTT_PHRASES, ...ADVICE_PHRASES };

export const LINK_WORDS: Rewording<typeof ENGLISH> = {
  // For the phrases that wrap another notice.
  ...ENGLISH,
  ...REASON_WORDS,

  'address-malformed': ({ service, example }) => `--${service} is not an address; write it as ${example}`,
  'address-scheme': ({ service, schemes, example }) =>
    `--${service} must start with one of ${schemes.join('://, ')}://; write it as ${example}`,
  'address-port': ({ service, example }) =>
    `--${service} needs a port from 1 to 65535; write it as ${example}`,
  'address-not-encrypted': ({ setting }) =>
    `${setting} is given but the address is not encrypted; use its TLS form (mqtts://, ntrips://) or leave ${setting} out`,
  'peer-certificate-untrusted': ({ service }) =>
    `its certificate is not trusted; give its authority's certificate with --${service}-ca`,
  'peer-wants-certificate': ({ service }) =>
    service === 'mqtt'
      ? 'it wants a client certificate that it trusts; give --mqtt-cert and --mqtt-key'
      : 'it wants a client certificate',
  'baud-not-found': ({ source }) =>
    `${source} sends no NMEA at any rate from 4800 to 921600; turn NMEA on, or give --baud`,
  'ntrip-mountpoint-invalid': ({ limit }) =>
    `--ntrip needs a mountpoint of at most ${limit} printable characters`,
  'mqtt-client-id-invalid': ({ limit }) => `--mqtt-client-id must be 1 to ${limit} printable characters`,
  'mqtt-keeps-closing': (values) =>
    `${ENGLISH['mqtt-keeps-closing'](values)}. See --no-mqtt-retain, --topic and --mqtt-client-id`,
  'broker-refused-id': () => 'it refused the client id; give one that it knows with --mqtt-client-id',
  'mqtt-address-path': () => '--mqtt takes no path; give the topic prefix with --topic',

  'advice-missing-checksum': (values) =>
    ENGLISH['advice-missing-checksum'](values).replace(
      /\.$/,
      ', or accept them with --allow-missing-checksum.',
    ),
  'advice-no-rtk': (values) =>
    values.isFloat
      ? ENGLISH['advice-no-rtk'](values)
      : ENGLISH['advice-no-rtk'](values).replace(/\.$/, ' (--ntrip).'),
  'advice-zero-separation': () => ENGLISH['advice-zero-separation']().replace('a geoid model', '--geoid'),
  'advice-no-date': () => ENGLISH['advice-no-date']().replace('give the year', 'give --epoch'),
  'advice-week-rollover': () => ENGLISH['advice-week-rollover']().replace('give the year', 'give --epoch'),
  'advice-local-datum': () =>
    ENGLISH['advice-local-datum']().replace('name its frame', 'give --receiver-frame'),
};
