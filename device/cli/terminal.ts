import { printable, withoutPasswords } from '../../src/printable';

/** One line on stderr. */
export function say(message: string): void {
  process.stderr.write(`gridfix: ${printable(withoutPasswords(message))}\n`);
}
