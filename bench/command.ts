import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, mkdtempSync, openSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { madeUpEpochs } from './inputs';
import { interleave, ratios, type Row, spread, type Work } from './measure';

const EPOCHS = 200_000;
export const GRIDFIX = [process.execPath, 'dist/cli/gridfix.cjs'];

function writeLog(path: string, epochs: number): string {
  let text = '';
  for (const epoch of madeUpEpochs(epochs)) {
    text += epoch;
    if (text.length < 1e6) continue;
    appendFileSync(path, text);
    text = '';
  }
  appendFileSync(path, text);
  return path;
}

/** Runs a program from one file into another, and returns its stderr. */
export function run([program, ...args]: string[], input: string, output: string): string {
  const files = [openSync(input, 'r'), openSync(output, 'w')];
  // Node would read extra certificates at every start, which would hide a part of ours.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const { status, stderr, error } = spawnSync(program, args, {
    env,
    stdio: [...files, 'pipe'],
    encoding: 'utf8',
  });
  files.forEach((file) => closeSync(file));
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return stderr;
}

/** The most that a program had resident, by GNU time. */
export function peakMegabytes(command: string[], input: string): number {
  const report = run(['/usr/bin/time', '-f', '%M', ...command], input, '/dev/null');
  return Math.round((Number(report.trim().split('\n').at(-1)) * 1024) / 1e6);
}

export function* measure(): Generator<Row> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-bench-'));
  const output = join(folder, 'output');
  const replay = (log: string): string[] => [...GRIDFIX, 'replay', log, '--crs', 'tm35fin'];
  const timed =
    (command: string[], input: string): Work =>
    () => {
      run(command, input, output);
      return 1 + statSync(output).size;
    };
  const inMilliseconds = (works: Work[], rounds: number): number[][] => interleave(works, 1e6, rounds, 1);

  try {
    const log = writeLog(join(folder, 'log'), EPOCHS);
    const [ours, theirs] = inMilliseconds([timed(replay(log), log), timed(['gpsdecode'], log)], 7);
    const peer = `\`gpsdecode\`, ${spread(theirs, ' ms')}`;
    yield {
      work: '`replay` of 200,000 epochs',
      ours: spread(ours, ' ms'),
      peer,
      result: ratios(theirs, ours),
    };

    const peaks = [log, writeLog(join(folder, 'long'), 10 * EPOCHS)].map(
      (path) => `${peakMegabytes(replay(path), path)} MB`,
    );
    yield { work: 'Its peak memory; of 2,000,000', ours: peaks.join('; '), peer: '', result: '' };

    const one = writeLog(join(folder, 'one'), 1);
    const [start, bare] = inMilliseconds(
      [timed(replay(one), one), timed([process.execPath, '-e', '0'], one)],
      31,
    );
    const node = `\`node -e 0\`, ${spread(bare, ' ms')}`;
    yield {
      work: 'Start to first fix and exit',
      ours: spread(start, ' ms'),
      peer: node,
      result: `${ratios(start, bare)} as long`,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
