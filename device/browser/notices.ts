import { noticesOf } from '../../src/notice';

type Named = { name: string };

export const PHRASES = {
  'web-serial-missing': () =>
    'this browser cannot open serial ports; use Chrome 138 or later on Android (148 for USB), or Chrome or Edge on a computer',
  'web-bluetooth-missing': () =>
    'this browser has no Bluetooth LE; use Chrome on Android, or Chrome or Edge on Windows or macOS',
  'page-not-secure': () =>
    'a browser lets only a secure page use receivers and storage; open it with https://',
  'chooser-refused': () =>
    'the browser cannot list receivers; turn Bluetooth on, and allow this site to use nearby devices',
  'web-port-gone': ({ name }: Named) => `${name} is not connected; check its cable and power`,
  'web-port-closed': ({ name }: Named) =>
    `cannot open ${name}; check that it is on and near, and that no other tab or app is using it`,
  'ble-no-serial': ({ name }: Named) =>
    `${name} has no serial service (Nordic UART, u-blox SPS or HM-10); choose another device, or pair it and use plain Bluetooth`,
  'picked-file-unreadable': ({ name }: Named) => `cannot read ${name}; choose it again`,
  'reader-failed': ({ name }: Named) =>
    `reading ${name} failed; try a smaller file, or open the app again while online`,
  'recording-at-limit': ({ mebibytes }: { mebibytes: number }) =>
    `the recording has stopped at its limit of ${mebibytes} MiB`,

  'device-full': () => 'the storage of this device is full; free some space, or export and delete an old job',
  'device-storage-failed': ({ detail }: { detail: string }) =>
    `the browser's storage has failed (${detail}); allow this site to keep data, and open the app again`,
  'device-storage-newer': () => 'a newer version of the app has used this storage; update the app',
  'job-in-other-tab': ({ name }: Named) => `the job ${name} is open in another tab or window; close it there`,
  'job-left-device': ({ name }: Named) =>
    `the job ${name} has been removed from the browser's storage; export it now, and open that file`,
  'job-at-limit': ({ name, mebibytes }: Named & { mebibytes: number }) =>
    `the job ${name} has reached its limit of ${mebibytes} MiB; start a new job`,
  'job-name-in-use': ({ name }: Named) => `there is already a job named ${name}; give another name`,
  'job-name-unusable': ({ longest }: { longest: number }) =>
    `a job's name needs 1 to ${longest} characters, and none of / \\ : * ? " < > |`,

  'model-unreachable': ({ name, host }: Named & { host: string }) =>
    `cannot get the model ${name} from ${host}; check the network, or choose its file`,
  'model-not-published': ({ name }: Named) =>
    `${name} is not the published model: its size or SHA-256 differs; download it again`,
  'model-name-in-use': ({ name }: Named) =>
    `another geoid named ${name} is kept, and jobs may use it; rename this file, or delete that one`,
  'picked-file-too-large': ({ name, mebibytes }: Named & { mebibytes: number }) =>
    `${name} is over the limit of ${mebibytes} MiB; check that it is the right file`,
};

export const notice = noticesOf(PHRASES);
