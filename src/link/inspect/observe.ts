import { GridfixError } from '../../errors';
import { NoticeError } from '../../notice';
import { linkNotice } from '../notices';
import { causeOf, type Link, type OpenContext, type Source } from '../source';
import { untilAborted } from '../timing';
import type { Observation } from './findings';
import { Tally } from './tally';

/** A round and a half of the baud search, on a receiver that speaks once a second. */
const SEARCH_LIMIT_MS = 15_000;

/** Reads a log to its end. */
export async function observeLog(
  name: string,
  log: AsyncIterable<Uint8Array>,
  baud?: number,
): Promise<Observation> {
  const tally = new Tally();
  for await (const bytes of log) tally.push(bytes);
  tally.end();
  return { source: name, tally, baud };
}

/** Listens once, without waiting for a source that is not there. The seconds start when the baud rate is known. */
export async function observeSource(
  source: Source,
  seconds: number,
  context: OpenContext,
): Promise<Observation> {
  const { clock } = context;
  const link = await openOnce(source, context);
  const firstBaud = link.baud;
  const openedAt = clock.now();
  const done = new AbortController();
  let tally = new Tally();
  let since = openedAt;
  let searching = link.searching;
  const startTimer = (): (() => void) => clock.after(seconds * 1000, () => done.abort());
  let cancelTimer = startTimer();

  const read = async (): Promise<void> => {
    for await (const bytes of link.chunks) {
      if (searching && !link.searching && link.baud !== firstBaud) {
        // What came at other rates was garbled by us.
        tally = new Tally();
        since = clock.now();
      }
      if (searching && clock.now() - openedAt < SEARCH_LIMIT_MS) {
        cancelTimer();
        cancelTimer = startTimer();
      }
      searching = link.searching;
      tally.push(bytes);
    }
  };
  const isOver = AbortSignal.any([context.signal, done.signal]);
  await untilAborted(
    read().catch(() => {}),
    isOver,
  );
  if (!isOver.aborted) context.tell(linkNotice('source-cut-short', { source: source.name }));
  cancelTimer();
  await link.close().catch(() => {});
  tally.end();
  return {
    source: source.name,
    tally,
    baud: link.searching ? undefined : link.baud,
    seconds: (clock.now() - since) / 1000,
    isSerial: link.baud !== undefined,
    today: clock.date(),
  };
}

async function openOnce(source: Source, context: OpenContext): Promise<Link> {
  try {
    return await source.open(context);
  } catch (cause) {
    throw cause instanceof GridfixError
      ? cause
      : new NoticeError('source-unavailable', causeOf(cause), { cause });
  }
}
