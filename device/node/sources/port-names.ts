import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';

export const STABLE_NAMES = '/dev/serial/by-id';

/** Linux's name for the device itself, which stays when ttyACM0 comes back as ttyACM1. */
export async function stableName(path: string, folder = STABLE_NAMES): Promise<string | undefined> {
  const resolved = (name: string): Promise<string | undefined> => realpath(name).catch(() => undefined);
  const device = await resolved(path);
  if (device === undefined) return undefined;
  for (const entry of await readdir(folder).catch(() => [])) {
    if ((await resolved(join(folder, entry))) === device) return join(folder, entry);
  }
  return undefined;
}

/**
 * The name of a COM port as serialport wants it, or undefined for any other.
 * People write `\\.\COM10`, as Windows needs from COM10 on, and serialport would add that prefix again.
 */
export function comPort(path: string): string | undefined {
  return /^(?:[\\/]{2}[.?][\\/])?(COM\d+):?$/i.exec(path)?.[1].toUpperCase();
}
