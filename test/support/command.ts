import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli/gridfix.cjs');

// Models that the developer has fetched must not change a test's result.
export const environment = (extra) => ({
  ...process.env,
  PROJ_DATA: '',
  XDG_DATA_HOME: join(ROOT, 'dist/no-data'),
  // Reading them would double the time that each Node takes to start.
  NODE_EXTRA_CA_CERTS: undefined,
  ...extra,
});

export const jsonLines = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** Runs the built command to its end. */
export function gridfix(args, { input = undefined, env = {}, cwd = ROOT } = {}) {
  const options = { input, cwd, env: environment(env), maxBuffer: 2 ** 28, timeout: 50_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
  return { status, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** Starts a program that is killed when the test ends. Its output so far is in `stdout` and `stderr`. */
export function start(program, args, { env = {}, cwd = ROOT } = {}) {
  const child = spawn(program, args, { cwd, env: environment(env) });
  const exited = new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal)));
  const run = { child, exited, stdout: '', stderr: '', records: () => jsonLines(run.stdout) };
  child.stdout.setEncoding('utf8').on('data', (text) => (run.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (run.stderr += text));
  child.stdin.on('error', () => {});
  onTestFinished(() => void child.kill('SIGKILL'));
  return run;
}

export const startGridfix = (args, options = {}) => start(process.execPath, [COMMAND, ...args], options);

/** An empty folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
