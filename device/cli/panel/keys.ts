import { openSync, readFileSync } from 'node:fs';
import { emitKeypressEvents, type Key } from 'node:readline';
import { isatty, ReadStream } from 'node:tty';
import type { Sink } from '../../../src/link/sink';
import type { Reporter } from '../../node/reporter';
import type { FieldSession } from '../../../src/field/types';
import { commandsFor } from './key-commands';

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

/** Returns the way to give the terminal back. */
function listen(keyboard: ReadStream, session: FieldSession, { reporter, quit }: KeyContext): () => void {
  const release = (): void => {
    keyboard.off('keypress', press);
    if (keyboard.isRaw && !keyboard.destroyed) keyboard.setRawMode(false);
    keyboard.destroy();
  };
  // Released at once, so that a second Ctrl-C is a signal again and ends a run that hangs.
  const leave = (): void => {
    release();
    quit();
  };
  const obey = commandsFor(session, reporter);
  function press(text: string | undefined, key: Key): void {
    const letter = text?.toLowerCase() ?? '';
    if (letter === 'q' || (key.ctrl && key.name === 'c')) leave();
    else obey(letter);
  }

  emitKeypressEvents(keyboard);
  // A terminal that is gone also sends SIGHUP, which ends the run.
  keyboard.on('error', () => {});
  keyboard.setRawMode(true).on('keypress', press);
  return release;
}

function openTerminal(): ReadStream | undefined {
  try {
    return new ReadStream(openSync('/dev/tty', 'r'));
  } catch {
    return undefined;
  }
}

/** Drives a session by single keys, if there is a terminal to type them on. Closing the sink gives it back. */
export function listenToKeys(session: FieldSession, context: KeyContext): Sink | undefined {
  const readsStdin = context.source === '-' || context.source === '/dev/stdin';
  if (!isatty(1) || isatty(0) === readsStdin || isInBackground()) return undefined;
  let release = readsStdin ? undefined : listen(process.stdin, session, context);
  return {
    // Not before the first fix: until then what feeds the pipe, such as ssh, may be asking for a password.
    fix() {
      if (release) return;
      const terminal = openTerminal();
      release = terminal ? listen(terminal, session, context) : () => {};
    },
    status() {},
    close: () => Promise.resolve(release?.()),
  };
}
