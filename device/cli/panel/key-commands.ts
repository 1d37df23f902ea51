// What each key of the panel does, and the questions that the keys answer.

import { GridfixError } from '../../../src/errors';
import type { FieldSession, FieldState, StoreRequest } from '../../../src/field/types';
import type { Reporter } from '../../node/reporter';
import { NoticeError } from '../../../src/notice';

/** One at a time, as the panel has a line to spare. */
const HELP = [
  's store, n next, ? more',
  'p previous, t nearest, ? more',
  'm measure, v check, ? more',
  'o override, c cancel, q quit',
];

const slipsOf = ({ check }: FieldState): { cause: number; slip: number }[] =>
  check?.causes.flatMap(({ slips }, cause) => slips.map((_, slip) => ({ cause, slip }))) ?? [];

function checkPrompt(state: FieldState): string | undefined {
  const { length } = slipsOf(state);
  if (length > 0) return `${length > 1 ? `1-${Math.min(length, 9)}` : 1} takes a cause, d goes on`;
  return state.checkDue && !state.conflict ? 'due: v on a mark, d declines' : undefined;
}

/** Returns the way to obey a key. */
export function commandsFor(session: FieldSession, reporter: Reporter): (key: string) => void {
  let helpShown = 0;
  /** The request whose name is in use, and the key that made it. */
  let asked: { key: string; request: StoreRequest } | undefined;
  let prompt: string | undefined;

  const showHelp = (): void => reporter.link('Keys', HELP[helpShown++ % HELP.length]);

  function showCheck(): void {
    const state = session.state();
    const next = checkPrompt(state);
    if (next !== prompt) reporter.link('Check', next ?? (state.conflict ? 'waits' : 'not due'));
    prompt = next;
  }

  async function store(key: string, request: StoreRequest): Promise<void> {
    const result = await session.store({ supersede: false, ...request });
    if (result.stored || result.refusal.reason !== 'name-taken') return;
    asked = { key, request };
    reporter.link('Job', `y stores again: ${result.refusal.id}`);
  }

  function chooseAntenna(choice: 'antennaHeight' | 'formerAntennaHeight'): unknown {
    const state = session.state();
    return state.formerAntennaHeight !== null && session.setAntennaHeight(state[choice]!);
  }

  const chooseSetup = (choice: 'job' | 'given'): unknown =>
    session.state().conflict && session.chooseSetup(choice);

  const commands = new Map<string, () => unknown>([
    ['s', () => store('s', {})],
    ['o', () => store('o', { override: true })],
    ['m', () => store('m', { purpose: 'measure' })],
    ['v', () => store('v', { purpose: 'check' })],
    ['d', () => session.declineCheck()],
    ['c', () => session.cancel()],
    ['n', () => session.next()],
    ['p', () => session.previous()],
    ['t', () => session.nearest()],
    ['a', () => chooseAntenna('formerAntennaHeight')],
    ['k', () => chooseAntenna('antennaHeight')],
    ['j', () => chooseSetup('job')],
    ['g', () => chooseSetup('given')],
    ['?', showHelp],
  ]);

  async function obey(key: string): Promise<unknown> {
    const question = asked;
    asked = undefined;
    if (question && (key === 'y' || key === question.key)) return session.store(question.request);
    if (question) reporter.link('Job', 'NOT stored: name-taken');
    const slip = /^[1-9]$/.test(key) ? slipsOf(session.state()).at(Number(key) - 1) : undefined;
    return slip ? session.applyCause(slip) : commands.get(key)?.();
  }

  showHelp();
  showCheck();
  session.onChange(showCheck);
  return (key) =>
    void obey(key).catch((error: unknown) => {
      if (error instanceof NoticeError) reporter.tell(error.notice);
      else if (error instanceof GridfixError) reporter.say(error.message);
      else throw error;
    });
}
