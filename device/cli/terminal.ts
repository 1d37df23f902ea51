import type { Notice } from '../../src/notice';
import { printable, withoutPasswords } from '../../src/printable';
import { word } from './words';

/** One line on stderr. */
export function say(message: string): void {
  process.stderr.write(`gridfix: ${printable(withoutPasswords(message))}\n`);
}

/** A notice on stderr, in the command's words. */
export function tell(notice: Notice): void {
  say(word(notice));
}
