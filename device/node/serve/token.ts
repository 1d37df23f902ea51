import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { GridfixError } from '../../../src/errors';
import { decodeUnicode } from '../../../src/formats/text/unicode';
import { WRITE_TROUBLES, writeDurably } from '../files/durable';
import { isToken, newToken } from '../web/access';

/** Only its owner may read or write it. */
const PRIVATE = 0o600;

/** The token in a file, which is made if there is none. Devices keep a token, so it must outlast a restart. */
export async function keptToken(path: string): Promise<string> {
  let bytes: Buffer;
  try {
    await mkdir(dirname(path), { recursive: true });
    bytes = await readFile(path).catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
      await writeDurably(path, `${newToken()}\n`, 'wx', PRIVATE);
      return readFile(path);
    });
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const problem = `cannot keep the token in ${path}: ${WRITE_TROUBLES[code] ?? message}`;
    throw new GridfixError('write-failed', problem, { cause });
  }
  const token = decodeUnicode(bytes).trim();
  if (isToken(token)) return token;
  const problem = `${path} holds no token of 20 to 64 letters, digits, - or _; remove it, and a new one is made`;
  throw new GridfixError('invalid-option', problem);
}
