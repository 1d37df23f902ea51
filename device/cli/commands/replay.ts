import type { Command } from 'commander';
import { GridfixError } from '../../../src/errors';
import { readLog } from '../../node/sources/log-file';
import { numberBetween } from '../options/arguments';
import { rejectsNotice, whyNoFix } from '../../../src/link/stream/rejects';
import { word } from '../words';
import { addRunOptions, type Run, run, type RunOptions } from '../run';
import { systemClock } from '../../clock';

interface ReplayOptions extends RunOptions {
  speed?: number;
}

export function define(command: Command): void {
  command
    .description('read a saved log as if it came from a receiver')
    .argument('<file>', 'a log of NMEA, plain or gzipped, or - for stdin')
    .optionsGroup('Input:')
    .option(
      '--speed <factor>',
      'how fast to play the log; 1 is real time (default: full speed)',
      numberBetween(0.001, 1e6),
    );
  addRunOptions(command).action((file: string, options: ReplayOptions) =>
    run(options, { replay: true, source: file }, (run) => play(file, options, run)),
  );
}

async function play(
  file: string,
  { speed }: ReplayOptions,
  { pipeline, reporter, signal, ready }: Run,
): Promise<void> {
  let log = readLog(file, signal);
  if (speed !== undefined) {
    const { paced } = await import('../../../src/link/log-pace');
    const onGap = (): Promise<void> => {
      pipeline.flush();
      pipeline.mark('stale', 'the log has a gap here');
      return ready();
    };
    log = paced(log, { speed, clock: systemClock, signal, onGap });
  }
  for await (const chunk of log) {
    pipeline.push(chunk);
    await ready();
  }
  // Stopped in the middle of an epoch, whose first half would pass for a fix without a height.
  if (signal.aborted) return;

  const { counts } = pipeline;
  // The last line may lack its end.
  if (counts.bytes > 0) pipeline.pushLine('');
  pipeline.flush();
  if (counts.fixes === 0) {
    throw new GridfixError(
      'no-fix',
      `no fix in ${file === '-' ? 'the input' : file}: ${word(whyNoFix(pipeline))}`,
    );
  }
  const rejects = rejectsNotice(pipeline);
  if (rejects) reporter.tell(rejects);
}
