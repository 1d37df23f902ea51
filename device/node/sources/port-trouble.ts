import { stat } from 'node:fs/promises';
import { GridfixError } from '../../../src/errors';
import { messageOf } from '../../../src/link/source';

/** Refuses what is there but will never be a serial port. */
export async function requirePortOrNothing(path: string): Promise<void> {
  const entry = await stat(path).catch(() => undefined);
  // Windows calls COM3 a file.
  if (!entry || entry.isCharacterDevice() || /^(\\\\\.\\)?COM\d+$/i.test(path)) return;
  if (entry.isFIFO())
    throw notAPort(`${path} is a pipe, not a serial port; give - as the source and < ${path}`);
  if (entry.isFile())
    throw notAPort(`${path} is a file, not a serial port; play a log with "gridfix replay"`);
  const kind = entry.isDirectory() ? 'a folder, not' : 'not';
  throw notAPort(
    `${path} is ${kind} a serial port; "gridfix ports" lists those, "gridfix replay" plays a log`,
  );
}

/** serialport's errors carry no code, so this goes by the words of Linux, macOS and Windows. */
export function explainOpenFailure(path: string, error: unknown): Error {
  const message = messageOf(error);
  const says = (words: RegExp): boolean => words.test(message.replace(path, ''));
  const curable = (text: string): Error => new Error(`${path} ${text}`, { cause: error });
  if (says(/no such|not found|does not exist|not a directory/i)) {
    return curable('is not there; plug the receiver in, or find its port with "gridfix ports"');
  }
  if (says(/permission denied|not permitted/i)) {
    return curable('is forbidden to this user; run "sudo usermod -aG dialout $USER" and log in again');
  }
  if (says(/access denied/i)) return curable('is busy; close the program that is using it');
  if (says(/busy|lock/i)) {
    return curable(
      'is busy; stop the program that has it (often gpsd or ModemManager), or read gpsd://localhost',
    );
  }
  if (says(/inappropriate ioctl/i))
    return notAPort(`${path} is not a serial port; "gridfix ports" lists those`);
  if (says(/while setting custom baud|not supported on your platform/i)) {
    return new GridfixError('unsupported-baud', `${path} cannot run at that rate; try --baud auto`);
  }
  return curable(`cannot be opened (${message.replace(/^Error:? /, '')}); check the cable`);
}

function notAPort(message: string): GridfixError {
  return new GridfixError('not-a-port', message);
}
