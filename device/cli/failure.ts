import { CommanderError } from 'commander';
import { GridfixError } from '../../src/errors';
import { NoticeError } from '../../src/notice';
import { say } from './terminal';
import { word } from './words';

// Mistakes on the command line itself, as opposed to trouble with a file, a port or a peer.
const USAGE_CODES =
  /^(invalid-option|unknown-(grid|frame|shift|geoid|model|point|object)|no-route|unsupported-parameter)$/;

/** Tells of a failure in one line, and returns the exit status: 1 failed, 2 wrong usage. */
export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof GridfixError) {
    say(error instanceof NoticeError ? word(error.notice) : error.message);
    return USAGE_CODES.test(error.code) ? 2 : 1;
  }
  if (process.env.GRIDFIX_DEBUG) console.error(error);
  else say(`${error instanceof Error ? error.message : String(error)} (GRIDFIX_DEBUG=1 shows where)`);
  return 1;
}
