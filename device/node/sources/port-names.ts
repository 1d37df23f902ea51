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
