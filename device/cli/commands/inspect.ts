import { statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { Baud } from '../../../src/link/baud';
import { parseSource } from '../../node/sources/parse-source';
import { say, tell } from '../terminal';
import { numberBetween } from '../options/arguments';
import { baudOption } from '../options/receiver';
import { print } from '../stdout';
import { word } from '../words';
import { systemClock } from '../../clock';
import { readLog } from '../../node/sources/log-file';
import { comPort } from '../../node/sources/port-names';

interface Options {
  baud: Baud;
  seconds: number;
  format: 'text' | 'jsonl';
}

export function define(command: Command): void {
  command
    .description('report what a receiver sends, and which of its settings to change')
    .argument('<source>', 'a receiver as for "gridfix live", a log, or - for a log on stdin')
    .addOption(baudOption())
    .option('--seconds <n>', 'how many seconds to listen to a receiver', numberBetween(0.1, 86_400), 5)
    .addOption(new Option('--format <name>', 'what to write').choices(['text', 'jsonl']).default('text'))
    .action(report);
}

async function report(name: string, { baud, seconds, format }: Options): Promise<void> {
  const { adviceCode, inspect, observeLog, observeSource } = await import('../../../src/link/inspect');
  const { formatReport } = await import('../reports/inspect');
  const interrupt = new AbortController();
  const { signal } = interrupt;
  process.once('SIGINT', () => interrupt.abort());

  const source = isLog(name) ? undefined : parseSource(name, { baud });
  if (source && process.stderr.isTTY) say(`listening to ${source.name} for ${seconds} s`);
  const observation = source
    ? await observeSource(source, seconds, { clock: systemClock, tell, signal })
    : await observeLog(
        name === '-' ? 'standard input' : name,
        readLog(name, signal),
        baud === 'auto' ? undefined : baud,
      );
  const { findings, advice: notices } = inspect(observation);
  const advice = notices.map((notice) => ({ code: adviceCode(notice), text: word(notice) }));
  const rejectSample = findings.rejectSample && word(findings.rejectSample);
  await print(
    format === 'text'
      ? formatReport(
          findings,
          advice.map(({ text }) => text),
        )
      : `${JSON.stringify({ type: 'inspection', ...findings, rejectSample, advice })}\n`,
  );
}

function isLog(name: string): boolean {
  if (comPort(name)) return false;
  try {
    return !statSync(name).isCharacterDevice();
  } catch {
    return !/^\/dev\/|:\/\/|:\d+$/.test(name);
  }
}
