import { GridfixError } from '../../errors';
import { untilAborted } from '../../../device/cli/abort';
import { readLog } from '../../../device/node/sources/log-file';
import { type Link, messageOf, type OpenContext, type Source } from '../source';
import type { Observation } from './findings';
import { Tally } from './tally';

/** A round and a half of the baud search, on a receiver that speaks once a second. */
const SEARCH_LIMIT_MS = 15_000;

/** Reads a log to its end, or until the signal. */
export async function observeLog(path: string, signal: AbortSignal, baud?: number): Promise<Observation> {
  const tally = new Tally();
  for await (const bytes of readLog(path, signal)) tally.push(bytes);
  tally.end();
  return { source: path === '-' ? 'standard input' : path, tally, baud };
}

/** Listens once, without waiting for a source that is not there. The seconds start when the baud rate is known. */
export async function observeSource(
  source: Source,
  seconds: number,
  context: OpenContext,
): Promise<Observation> {
  const link = await openOnce(source, context);
  const firstBaud = link.baud;
  const openedAt = performance.now();
  const done = new AbortController();
  let tally = new Tally();
  let since = openedAt;
  let searching = link.searching;
  const timer = setTimeout(() => done.abort(), seconds * 1000);

  const read = async (): Promise<void> => {
    for await (const bytes of link.chunks) {
      if (searching && !link.searching && link.baud !== firstBaud) {
        // What came at other rates was garbled by us.
        tally = new Tally();
        since = performance.now();
      }
      if (searching && performance.now() - openedAt < SEARCH_LIMIT_MS) timer.refresh();
      searching = link.searching;
      tally.push(bytes);
    }
  };
  const isOver = AbortSignal.any([context.signal, done.signal]);
  await untilAborted(
    read().catch(() => {}),
    isOver,
  );
  if (!isOver.aborted) context.say(`lost ${source.name}; this is what came before`);
  clearTimeout(timer);
  await link.close().catch(() => {});
  tally.end();
  return {
    source: source.name,
    tally,
    baud: link.searching ? undefined : link.baud,
    seconds: (performance.now() - since) / 1000,
    isSerial: link.baud !== undefined,
  };
}

async function openOnce(source: Source, context: OpenContext): Promise<Link> {
  try {
    return await source.open(context);
  } catch (cause) {
    throw cause instanceof GridfixError
      ? cause
      : new GridfixError('source-unavailable', messageOf(cause), { cause });
  }
}
