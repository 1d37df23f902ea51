import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import { connect } from '../../sources/connection';
import { parseSource } from '../../sources/parse-source';
import { describeRejects } from '../notices';
import { addReceiverOptions, type ReceiverOptions } from '../receiver-options';
import { addRunOptions, run, type RunOptions } from '../run';

interface LiveOptions extends RunOptions, ReceiverOptions {
  /** From a config file. */
  source?: string;
}

export function define(command: Command): void {
  command
    .description('show and publish grid coordinates from a receiver')
    .argument(
      '[source]',
      '/dev/ttyACM0, COM3, tcp://host:port, udp://host:port, gpsd://host[:port], or - for stdin',
    );
  addReceiverOptions(addRunOptions(command));
  command.action((source: string | undefined, options: LiveOptions) =>
    live(source ?? options.source, options),
  );
}

async function live(address: string | undefined, options: LiveOptions): Promise<void> {
  if (address === undefined) {
    throw new GridfixError(
      'invalid-option',
      'name the receiver, such as /dev/ttyACM0; "gridfix ports" lists them',
    );
  }
  const source = parseSource(address, options);
  await run(options, false, async ({ pipeline, reporter, signal, ready }) => {
    const connection = connect(source, pipeline, { reporter, record: options.record, ready });
    if (signal.aborted) void connection.close();
    signal.addEventListener('abort', () => void connection.close());
    await connection.ended;
    const rejects = describeRejects(pipeline.counts);
    if (rejects !== '') reporter.say(`sentences rejected: ${rejects}`);
  });
}
