import { type Command, Option } from 'commander';
import { FORMATS } from '../../../src/formats/records/formats';
import type { Sink } from '../../../src/link/sink';
import type { Reporter } from '../../node/reporter';
import { TextSink } from '../../node/text-sink';
import { say, tell } from '../terminal';
import { decimalsOption } from './arguments';

export interface OutputOptions {
  format?: 'panel' | keyof typeof FORMATS;
  decimals: number;
}

export interface OutputContext {
  crs: string;
  replay: boolean;
  withSite: boolean;
  withStake: boolean;
}

export function addOutputOptions(command: Command): Command {
  const format = new Option('--format <format>', 'what to write (default: panel on a terminal, else jsonl)');
  return command
    .optionsGroup('Output:')
    .addOption(format.choices(['panel', ...Object.keys(FORMATS)]))
    .addOption(decimalsOption());
}

/** What writes to stdout, and the way to speak on stderr without spoiling it. */
export async function openOutput(
  { format = process.stdout.isTTY ? 'panel' : 'jsonl', decimals }: OutputOptions,
  context: OutputContext,
): Promise<{ sink: Sink; reporter: Reporter }> {
  if (format === 'panel') {
    const { Panel } = await import('../panel/panel');
    const panel = new Panel({ ...context, decimals });
    return { sink: panel, reporter: panel };
  }
  const reporter: Reporter = { say, tell, link() {} };
  const statuses = format === 'jsonl' ? 'all' : context.replay ? 'none' : 'after-first-fix';
  const text = FORMATS[format]({ ...context, decimals });
  return {
    sink: new TextSink(process.stdout, text, { batched: context.replay, statuses, reporter }),
    reporter,
  };
}
