import { say } from './terminal';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** For the outputs to take what waits for them. One that has stopped reading would keep the process for ever. */
const GRACE_SECONDS = 5;
const AFTER_FAILURE_MS = 500;

/** After a failure, a port or a server that is still open must not keep the process. Its output is written first. */
export function endSoon(): void {
  setTimeout(() => process.stdout.write('', () => process.exit()), AFTER_FAILURE_MS).unref();
}

/** The first Ctrl-C or SIGTERM asks for an orderly end, and a second ends the process at once. */
export function stopOnSignals(stop: AbortController, statusIfUnflushed: number): void {
  const giveUp = (): void => {
    say(`an output did not take its last records in ${GRACE_SECONDS} s, so they are lost`);
    process.exit(process.exitCode ?? statusIfUnflushed);
  };
  for (const name of STOP_SIGNALS) {
    process.once(name, () => {
      setTimeout(giveUp, GRACE_SECONDS * 1000).unref();
      stop.abort();
    });
  }
}
