// What a person is told of the link to the receiver, and of any network connection.

import { type Notice, noticesOf, type Word } from '../notice';

type Named = { source: string };
type Caused = { cause: Notice };

/** Each is a clause about a server, to follow its name. */
const NETWORK_CAUSES = {
  'peer-not-listening': () => 'nothing listens there; check the address and that the server runs',
  'peer-name-unknown': () => 'the name is not found; check its spelling and the network',
  'peer-unreachable': () => 'it cannot be reached; check the network',
  'peer-closed': () => 'it closed the connection',
  'peer-silent': () => 'it does not answer',
  'peer-tls-failed': () => 'TLS failed; check that this is its TLS port',
  'peer-certificate-misnamed': () => 'its certificate is for another name; connect by the name in it',
  'peer-certificate-outdated': () => "its certificate is out of date; check this computer's clock",
  'peer-certificate-untrusted': (() =>
    "its certificate is not trusted; give its authority's certificate") as Phrase<Served>,
  'peer-wants-certificate': (() =>
    'it wants a client certificate that it trusts; give one, with its key') as Phrase<Served>,
  'listen-port-taken': () => 'another program has the port; stop it or choose another',
  'listen-address-foreign': () =>
    'that is not an address of this computer; to listen on all of them, leave the host out',
  'listen-forbidden': () => 'this user may not listen there; choose a port above 1023',
  /** The system's own words, for what has none of ours. */
  'link-error': ({ detail }: { detail: string }) => detail,
};

/** Which kind of server it is, so that a host can name the setting that holds its address. */
export type Service = 'ntrip' | 'mqtt';
type Served = { service?: Service };
type Phrase<Values> = (values: Values) => string;
/** The names of the two settings. */
type Pair = { cert: string; key: string };
type Address = { service: Service; example: string };

export const LINK_PHRASES = {
  ...NETWORK_CAUSES,

  'address-malformed': ({ example }: Address) => `this is not an address; write it as ${example}`,
  'address-scheme': ({ schemes, example }: Address & { schemes: string[] }) =>
    `the address must start with one of ${schemes.join('://, ')}://; write it as ${example}`,
  'address-port': ({ example }: Address) =>
    `the address needs a port from 1 to 65535; write it as ${example}`,
  'address-not-encrypted': (() =>
    'a certificate is given but the address is not encrypted; use its TLS form, or leave the certificate out') as Phrase<{
    setting: string;
  }>,
  'certificate-unreadable': ({ setting, file }: { setting: string; file?: string }) =>
    file === undefined
      ? `${setting} holds no readable certificate; give it the contents of a PEM or DER certificate file`
      : `${file} holds no readable certificate; give ${setting} a PEM or DER certificate file`,
  'certificate-key-unreadable': ({ setting, file }: { setting: string; file?: string }) =>
    `${file ?? setting} holds no readable private key; give ${setting} one in PEM or DER, without a passphrase`,
  'certificate-pair-incomplete': ({ cert, key }: Pair) =>
    `a certificate needs its private key; give both ${cert} and ${key}`,
  'certificate-pair-mismatched': ({ cert, key }: Pair) =>
    `${key} is not the key of ${cert}; give the two that were made together`,

  'source-reading': ({ source }: Named) => `reading ${source}`,
  'source-retrying': ({ cause }: Caused, word: Word) => `${word(cause)}. Still trying`,
  'source-lost': ({ source, cause }: Named & Partial<Caused>, word: Word) =>
    `lost ${source}${cause ? ` (${word(cause)})` : ''}`,
  'source-ended': ({ source, cause }: Named & Partial<Caused>, word: Word) =>
    `${source} has ended${cause ? ` (${word(cause)})` : ''}`,
  'source-unreadable': ({ source, cause }: Named & Caused, word: Word) =>
    `cannot read ${source} (${word(cause)})`,
  'source-not-opened': ({ source, cause }: Named & Caused, word: Word) =>
    `cannot open ${source}: ${word(cause)}`,
  'source-silent': ({ source }: Named) =>
    `${source} is silent; check the receiver's power, cable and NMEA output`,
  'source-without-position': ({ source }: Named) =>
    `${source} sends data but no position; check its NMEA output`,
  'source-late': ({ source }: Named) =>
    `the positions from ${source} come late, and are left out; if this continues, set the receiver to send fewer sentences`,
  'source-cut-short': ({ source }: Named) => `lost ${source}; the report covers the data until then`,
  'corrections-too-fast': ({ source }: Named) =>
    `${source} takes corrections too slowly, so some are dropped; raise its baud rate`,
  'corrections-not-taken': ({ source }: Named) =>
    `corrections cannot be sent to ${source}; use a serial port or tcp://`,
  'recording-stopped': ({ path, cause }: { path: string } & Caused, word: Word) =>
    `the recording to ${path} has stopped: ${word(cause)}. Positions are still shown`,

  'baud-searching': ({ source }: Named) => `looking for the baud rate of ${source}`,
  'baud-not-found': ({ source }: Named) =>
    `${source} sends no NMEA at any rate from 4800 to 921600; turn NMEA on, or give the baud rate`,

  'port-absent': ({ source }: Named) =>
    `${source} is not there; plug the receiver in, or find its port with "gridfix ports"`,
  'port-forbidden': ({ source }: Named) =>
    `${source} is forbidden to this user; run "sudo usermod -aG dialout $USER" and log in again`,
  'port-busy': ({ source }: Named) => `${source} is busy; close the program that is using it`,
  'port-locked': ({ source }: Named) =>
    `${source} is busy; stop the program that has it (often gpsd or ModemManager), or read gpsd://localhost`,
  'port-bluetooth-silent': ({ source }: Named) =>
    `${source} does not answer over Bluetooth; turn the receiver on, bring it near, and check that no other device is connected to it`,
  'port-not-opened': ({ source, detail }: Named & { detail: string }) =>
    `${source} cannot be opened (${detail}); check the cable`,

  'udp-second-sender': ({ read, ignored }: { read: string; ignored: string }) =>
    `reading ${read} and ignoring ${ignored}; give each receiver its own UDP port`,
  'gpsd-no-receiver': ({ source }: Named) =>
    `gpsd at ${source} has no receiver; plug one in, or add it with "gpsdctl add /dev/ttyACM0"`,
  'gpsd-receiver-absent': ({ device, devices }: { device: string; devices: string[] }) =>
    `gpsd has no receiver ${device}; it has ${devices.join(', ')}`,
  'gpsd-several-receivers': ({ source, devices }: Named & { devices: string[] }) =>
    `gpsd has ${devices.join(', ')}; reading the first. Add a path to ${source} to choose another`,
};

export const linkNotice = noticesOf(LINK_PHRASES);
