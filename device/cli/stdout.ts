import { GridfixError } from '../../src/errors';

/**
 * Settles when stdout can take no more: quietly if its reader has gone, as after `| head`, and with an error for
 * any other cause. Never settles otherwise.
 */
export function stdoutClosed(): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE' || error.code === 'ECONNRESET') return resolve();
      const wayOut = error.code === 'ENOSPC' ? 'free some space' : 'check where it is sent';
      reject(new GridfixError('write-failed', `cannot write the output (${error.message}); ${wayOut}`));
    });
  });
}

/** Writes a command's whole answer. A reader that has gone, as after `| head`, is no failure. */
export function print(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    stdoutClosed().then(resolve, reject);
    process.stdout.write(text, (error) => error || resolve());
  });
}
