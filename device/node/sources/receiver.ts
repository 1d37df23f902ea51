import { GridfixError } from '../../../src/errors';
import type { Baud } from '../../../src/link/baud';
import { connect, type Connection, type ConnectOptions, type Intake } from '../../../src/link/connection';
import type { Source } from '../../../src/link/source';
import { type Notice, wordingOf } from '../../../src/notice';
import { systemClock } from '../../clock';
import { parseSource } from './parse-source';
import { FileRecorder } from './recorder';
import { REASON_WORDS } from './reasons';
import { checkOptionNames, type OptionNames } from '../../../src/option-names';

export interface ReceiverOptions {
  /** Of a serial port. The default is `auto`. */
  baud?: Baud;
  /** A new file for the receiver's raw bytes. */
  record?: string;
  /** Gets what a person should be told: each trouble once, and the news that it is over. */
  onNotice?: (notice: Notice) => void;
}

/** Throws at once if the recording cannot be started. */
export function connectSource(
  source: Source,
  pipeline: Intake,
  {
    record,
    onNotice: tell = () => {},
    ...hooks
  }: Omit<ReceiverOptions, 'baud'> & Pick<ConnectOptions, 'ready' | 'onReason'>,
): Connection {
  const recorder = record === undefined ? undefined : new FileRecorder(record, tell);
  return connect(source, pipeline, {
    clock: systemClock,
    tell,
    word: wordingOf(REASON_WORDS),
    recorder,
    ...hooks,
  });
}

/**
 * Keeps a receiver flowing into a pipeline until it is closed. It waits for a port that is not there yet,
 * and reconnects. What is written to the result goes to the receiver.
 * @param address As for `gridfix live`: a serial port, `tcp://`, `udp://`, `gpsd://` or `-`.
 */
export function openReceiver(address: string, pipeline: Intake, options: ReceiverOptions = {}): Connection {
  if (typeof address !== 'string' || typeof pipeline?.push !== 'function') {
    throw new GridfixError('invalid-input', "openReceiver takes a receiver's address, and then a pipeline");
  }
  checkOptionNames(options, {
    baud: true,
    record: true,
    onNotice: true,
  } satisfies OptionNames<ReceiverOptions>);
  const { baud, record, onNotice } = options;
  return connectSource(parseSource(address, { baud }), pipeline, { record, onNotice });
}
