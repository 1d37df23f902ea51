import { isIP } from 'node:net';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import type { FieldSession } from '../../../src/field/types';
import type { Sink } from '../../../src/link/sink';
import type { Reporter } from '../../node/reporter';
import type { Notice } from '../../../src/notice';
import type { Page, PageContext } from '../../node/web/server';
import { word } from '../words';
import { integerBetween } from './arguments';

export interface WebOptions {
  web?: number;
  webHost?: string;
}

type RememberingReporter = Reporter & Pick<PageContext, 'links'> & { page?: Page };

const DEFAULT_PORT = '8080';
const LOOPBACK = '127.0.0.1';
/** The reporter's other entries are for the terminal. */
const SIDE_LINKS = ['MQTT', 'NTRIP'];

export function addWebOptions(command: Command): Command {
  const web = new Option(
    '--web [port]',
    `serve the field page on port ${DEFAULT_PORT}, or on the port given; 0 takes a free one`,
  );
  return command
    .optionsGroup('The field page, for a browser:')
    .addOption(web.preset(DEFAULT_PORT).argParser(integerBetween(0, 65_535)))
    .option(
      '--web-host <address>',
      `the address to listen on; with 0.0.0.0 other devices can open the page, with a token (default: ${LOOPBACK})`,
      parseAddress,
    );
}

/** A reporter that also tells the page, once there is one, and remembers each link's state for it. */
export function rememberingLinks(reporter: Reporter): RememberingReporter {
  const links = new Map<string, string>();
  const remembering: RememberingReporter = {
    links,
    say: (message) => reporter.say(message),
    tell(notice) {
      reporter.tell(notice);
      remembering.page?.tell(notice);
    },
    base(base) {
      reporter.base?.(base);
      remembering.page?.base(base);
    },
    reason: (notice) => remembering.page?.reason(notice),
    alarm: reporter.alarm?.bind(reporter),
    judgeBy: reporter.judgeBy?.bind(reporter),
    pin: reporter.pin?.bind(reporter),
    link(name, state) {
      if (SIDE_LINKS.includes(name)) links.set(name, state);
      reporter.link(name, state);
    },
  };
  return remembering;
}

/** Undefined without `--web`. `opening` is what was told before there was a reporter. */
export async function openWebSink(
  { web, webHost }: WebOptions,
  session: FieldSession | undefined,
  { reporter, replay, opening }: { reporter: RememberingReporter; replay: boolean; opening: Notice[] },
): Promise<Sink | undefined> {
  if (web === undefined || !session) {
    if (webHost !== undefined) throw new GridfixError('invalid-option', '--web-host needs --web');
    return undefined;
  }
  const { openPage } = await import('../../node/web/server');
  reporter.page = await openPage(webHost ?? LOOPBACK, web, {
    session,
    reporter,
    replay,
    word,
    links: reporter.links,
  });
  for (const notice of opening) reporter.page.tell(notice);
  return reporter.page;
}

export function parseAddress(text: string): string {
  const address = text.toLowerCase() === 'localhost' ? LOOPBACK : text.replace(/^\[(.*)\]$/, '$1');
  if (isIP(address) !== 0) return address;
  throw new InvalidArgumentError('Give an IP address of this machine, without a port, or 0.0.0.0 for all.');
}
