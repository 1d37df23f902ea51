import { readFileSync } from 'node:fs';
import { emitKeypressEvents, type Key } from 'node:readline';
import { isatty } from 'node:tty';
import type { Reporter, Sink } from '../sinks/sink';
import type { FieldSession } from './types';

const HELP = 'keys: s store, o override, c cancel, n next, p previous, t nearest, q quit';

interface KeyContext {
  reporter: Reporter;
  /** Where the fixes come from. */
  source: string;
  quit: () => void;
}

/** A process that touches its terminal from the background, as after `&` or under `timeout`, is stopped. */
function isInBackground(): boolean {
  try {
    // proc(5): after the name come state, parent, group, session, terminal and the terminal's foreground group.
    const [, , group, , , foreground] = readFileSync('/proc/self/stat', 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ');
    return foreground !== '-1' && group !== foreground;
  } catch {
    return false;
  }
}

/** Drives a session by single keys, if there is a terminal to type them on. Closing the sink gives it back. */
export function listenToKeys(
  session: FieldSession,
  { reporter, source, quit }: KeyContext,
): Sink | undefined {
  if (source === '-' || source === '/dev/stdin' || !isatty(0) || !isatty(1) || isInBackground())
    return undefined;
  const { stdin } = process;
  const release = (): void => {
    stdin.off('keypress', press).pause();
    if (stdin.isRaw && !stdin.destroyed) stdin.setRawMode(false);
  };
  // Released at once, so that a second Ctrl-C is a signal again and ends a run that hangs.
  const leave = (): void => {
    release();
    quit();
  };
  const actions = new Map<string, () => unknown>([
    ['s', () => session.store()],
    ['o', () => session.store({ override: true })],
    ['c', () => session.cancel()],
    ['n', () => session.next()],
    ['p', () => session.previous()],
    ['t', () => session.nearest()],
    ['q', leave],
    ['?', () => reporter.say(HELP)],
  ]);
  function press(text: string | undefined, key: Key): void {
    if (key.ctrl && key.name === 'c') leave();
    else actions.get(text?.toLowerCase() ?? '')?.();
  }

  emitKeypressEvents(stdin);
  // A terminal that is gone also sends SIGHUP, which ends the run.
  stdin.on('error', () => {});
  stdin.setRawMode(true).on('keypress', press);
  reporter.say(HELP);
  reporter.link('?', 'keys');
  return { fix() {}, status() {}, close: () => Promise.resolve(release()) };
}
