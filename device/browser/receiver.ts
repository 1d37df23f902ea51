import { GridfixError } from '../../src/errors';
import { connect, type Connection, type Intake } from '../../src/link/connection';
import type { Source } from '../../src/link/source';
import type { Notice } from '../../src/notice';
import { checkOptionNames, type OptionNames } from '../../src/option-names';
import { systemClock } from '../clock';

export interface BrowserReceiverOptions {
  /** Gets what a person should be told: each trouble once, and the news that it is over. */
  onNotice?: (notice: Notice) => void;
  /** Gets the receiver's raw bytes. They are valid only during the call. */
  onBytes?: (bytes: Uint8Array) => void;
}

const OPTION_NAMES = { onNotice: true, onBytes: true } satisfies OptionNames<BrowserReceiverOptions>;

/** Keeps a receiver flowing into a pipeline until it is closed. What is written to the result goes to the receiver. */
export function openReceiver(
  source: Source,
  pipeline: Intake,
  options: BrowserReceiverOptions = {},
): Connection {
  checkOptionNames(options, OPTION_NAMES);
  if (typeof source?.open !== 'function' || typeof pipeline?.push !== 'function')
    throw new GridfixError(
      'invalid-input',
      'openReceiver takes a chosen port, device or log, and then a pipeline',
    );
  const { onNotice = () => {}, onBytes } = options;
  const recorder = onBytes && { write: onBytes, close: () => Promise.resolve() };
  return connect(source, pipeline, { clock: systemClock, tell: onNotice, recorder });
}
