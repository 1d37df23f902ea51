import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import type { Connection } from '../../../src/link/connection';
import { connectSource } from '../../node/sources/receiver';
import { parseSource } from '../../node/sources/parse-source';
import { rejectsNotice, whyNoFix } from '../../../src/link/stream/rejects';
import { word } from '../words';
import { addNtripOptions, type NtripOptions, openNtripSink } from '../options/ntrip';
import { addReceiverOptions, type ReceiverOptions } from '../options/receiver';
import { addRunOptions, run, type RunOptions } from '../run';

interface LiveOptions extends RunOptions, ReceiverOptions, NtripOptions {
  /** From a config file. */
  source?: string;
}

export function define(command: Command): void {
  command
    .description("show a receiver's grid coordinates, stake out and store points")
    .argument(
      '[source]',
      'the receiver: /dev/ttyACM0, COM3, tcp://host:port, udp://host:port, gpsd://host[:port], or - for stdin',
    );
  addRunOptions(addNtripOptions(addReceiverOptions(command)));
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
  if (options.ntrip !== undefined && !source.writable) {
    const cause = `corrections cannot be sent to ${source.name}`;
    throw new GridfixError('invalid-option', `${cause}; use --ntrip with a serial port or tcp://`);
  }
  await run(
    options,
    { replay: false, source: address },
    async ({ pipeline, reporter, signal, ready, addSink }) => {
      // The caster cannot answer before the next line has run: that takes a turn of the event loop.
      addSink(await openNtripSink(options, { reporter, write: (bytes) => connection.write(bytes) }));
      const connection: Connection = connectSource(source, pipeline, {
        onNotice: (notice) => reporter.tell(notice),
        onReason: (notice) => reporter.reason?.(notice),
        record: options.record,
        ready,
      });
      if (signal.aborted) void connection.close();
      signal.addEventListener('abort', () => void connection.close());
      await connection.ended;
      const { counts } = pipeline;
      if (connection.droppedBytes > 0)
        reporter.say(`bytes of corrections that did not reach the receiver: ${connection.droppedBytes}`);
      if (counts.fixes === 0 && (counts.bytes > 0 || !signal.aborted))
        return reporter.say(`no fix from ${source.name}: ${word(whyNoFix(pipeline))}`);
      const rejects = rejectsNotice(pipeline);
      if (rejects) reporter.tell(rejects);
    },
  );
}
