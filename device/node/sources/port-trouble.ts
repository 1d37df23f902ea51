import { stat } from 'node:fs/promises';
import { GridfixError } from '../../../src/errors';
import { linkNotice } from '../../../src/link/notices';
import { messageOf, Outage } from '../../../src/link/source';
import type { Notice } from '../../../src/notice';

/** Refuses what is there but will never be a serial port. */
export async function requirePortOrNothing(path: string): Promise<void> {
  const entry = await stat(path).catch(() => undefined);
  if (!entry || entry.isCharacterDevice()) return;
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
  const says = (words: RegExp): boolean => words.test(message.replaceAll(path, ''));
  const curable = (notice: Notice): Error => new Outage(notice, { cause: error });
  const port = { source: path };
  if (says(/no such|not found|does not exist|not a directory|error code (433|1167|1168)\b/i))
    return curable(linkNotice('port-absent', port));
  if (says(/permission denied|not permitted/i)) return curable(linkNotice('port-forbidden', port));
  // Windows's ERROR_SEM_TIMEOUT.
  if (says(/error code 121\b/)) return curable(linkNotice('port-bluetooth-silent', port));
  if (says(/access denied/i)) return curable(linkNotice('port-busy', port));
  if (says(/busy|lock/i)) return curable(linkNotice('port-locked', port));
  if (says(/inappropriate ioctl/i))
    return notAPort(`${path} is not a serial port; "gridfix ports" lists those`);
  if (says(/while setting custom baud|not supported on your platform/i)) {
    return new GridfixError('unsupported-baud', `${path} cannot run at that rate; try --baud auto`);
  }
  return curable(linkNotice('port-not-opened', { ...port, detail: message.replace(/^Error:? /, '') }));
}

function notAPort(message: string): GridfixError {
  return new GridfixError('not-a-port', message);
}
