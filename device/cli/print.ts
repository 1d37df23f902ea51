import { stdoutClosed } from './stdout';

/** Writes a command's whole answer. A reader that has gone, as after `| head`, is no failure. */
export function print(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    stdoutClosed().then(resolve, reject);
    process.stdout.write(text, (error) => error || resolve());
  });
}
