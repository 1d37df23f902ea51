// What `live` and `replay` share: one pipeline, its sinks, and the way a run ends.

import type { Command } from 'commander';
import { GridfixError } from '../../src/errors';
import type { FieldInput } from '../../src/field/types';
import type { Notice } from '../../src/notice';
import { createPipeline, type Pipeline } from '../../src/pipeline';
import { untilAborted } from '../../src/link/timing';
import { createFixEncoder } from '../../src/formats/records/formats';
import type { Sink } from '../../src/link/sink';
import type { Reporter } from '../node/reporter';
import { antennaHeightOption } from './options/arguments';
import { addConfigOption } from './options/config';
import { addDatumOptions, type DatumOptions, resolveDatumOptions } from './options/datum';
import { addMqttOptions, type MqttOptions, openMqttSink } from './options/mqtt';
import { StreamWatch } from '../../src/link/stream/watch';
import { addOutputOptions, openOutput, type OutputOptions } from './options/output';
import { addOwnShiftOptions } from './options/own-shift';
import { addSiteOptions, addStakeoutOptions, needsSession, type StakeoutOptions } from './options/stakeout';
import { addTableOptions } from './options/table';
import { stdoutClosed } from './stdout';
import { stopOnSignals } from './stopping';
import { tell } from './terminal';
import { addWebOptions, openWebSink, rememberingLinks, type WebOptions } from './options/web';

export interface RunOptions
  extends Omit<DatumOptions, 'geoid'>, OutputOptions, MqttOptions, StakeoutOptions, WebOptions {
  crs?: string;
  receiverFrame?: string;
  /** False after `--no-geoid`. */
  geoid?: string | false;
  antennaHeight?: number;
  allowMissingChecksum?: boolean;
}

export interface Run {
  readonly pipeline: FieldInput;
  readonly reporter: Reporter;
  /** Aborted by Ctrl-C, SIGTERM or a closed stdout. */
  readonly signal: AbortSignal;
  readonly addSink: (sink: Sink | undefined) => void;
  /** Settles when every sink can take more, or the run is stopped. */
  readonly ready: () => Promise<void>;
}

export function addRunOptions(command: Command): Command {
  command
    .optionsGroup('Input:')
    .option('--allow-missing-checksum', 'accept sentences that have no checksum')
    .optionsGroup('Grid, datum and height:')
    .option('--crs <id>', 'the grid, such as crtm05 or tm35fin; "gridfix crs" lists them')
    .option(
      '--receiver-frame <frame>',
      "the frame of the receiver's positions, such as euref-fin or cr-sirgas; with RTK it is the frame of the base (default: auto)",
    )
    .addOption(antennaHeightOption());
  addDatumOptions(command).option('--no-geoid', "remove the job's geoid, and use the receiver's own heights");
  addSiteOptions(command);
  addOutputOptions(command);
  addStakeoutOptions(command);
  addWebOptions(command);
  addMqttOptions(command);
  addTableOptions(command, '--points');
  addOwnShiftOptions(command);
  return addConfigOption(command);
}

/** A run without field options needs no session, and starts sooner for not loading one. */
async function plainPipeline(options: RunOptions, sink: Pick<Sink, 'fix' | 'status'>): Promise<Pipeline> {
  const { crs, receiverFrame, antennaHeight, allowMissingChecksum } = options;
  if (crs === undefined) {
    throw new GridfixError('invalid-option', 'name the grid with --crs, such as crtm05 or tm35fin');
  }
  const route = await resolveDatumOptions(
    { ...options, geoid: options.geoid || undefined },
    { from: receiverFrame ?? 'auto', to: crs },
  );
  const handlers = { onFix: sink.fix, onStatus: sink.status };
  return createPipeline({ ...route, crs, receiverFrame, antennaHeight, allowMissingChecksum, ...handlers });
}

/** Opens the outputs, lets `feed` push bytes until it is done or stopped, and then writes everything out. */
export async function run(
  options: RunOptions,
  { replay, source }: { replay: boolean; source: string },
  feed: (run: Run) => Promise<void>,
): Promise<void> {
  const { decimals } = options;
  const sinks: Sink[] = [];
  const addSink = (sink: Sink | undefined): void => void (sink && sinks.push(sink));
  const allSinks: Pick<Sink, 'fix' | 'status'> = {
    fix(fix) {
      for (const sink of sinks) sink.fix(fix);
    },
    status(status) {
      for (const sink of sinks) sink.status(status);
    },
  };
  const hasPage = options.web !== undefined;
  // A replay at full speed is over before anyone could answer.
  const waitForSetup = hasPage && options.job !== undefined && (!replay || 'speed' in options);
  // Until the output is open, notices go straight to stderr, and are kept for the page.
  const opening: Notice[] = [];
  let listener: Pick<Reporter, 'tell'> = {
    tell(notice) {
      tell(notice);
      opening.push(notice);
    },
  };
  const session = needsSession(options, hasPage)
    ? await (
        await import('./open-field')
      ).openField(options, { onNotice: (notice) => listener.tell(notice), waitForSetup })
    : undefined;
  session?.addSink(allSinks);
  const pipeline = session?.input ?? (await plainPipeline(options, allSinks));

  const hasPanel = (options.format ?? (process.stdout.isTTY ? 'panel' : 'jsonl')) === 'panel';
  const withStake =
    hasPage || (options.points ?? options.job ?? options.alignment ?? options.surface) !== undefined;
  const output = await openOutput(options, {
    crs: options.crs ?? session?.state().crs ?? '',
    replay,
    withSite: Boolean(session?.state().setup?.site),
    withStake,
  });
  const reporter = rememberingLinks(output.reporter);
  listener = reporter;
  if (session && hasPanel) (await import('./panel/job-line')).showJob(session, reporter);
  const stop = new AbortController();
  // What a live run cannot deliver it drops, which is no failure.
  stopOnSignals(stop, replay ? 1 : 0);
  const failures: unknown[] = [];
  const noteFailure = (error: unknown): void => void failures.push(error);
  void stdoutClosed()
    .catch(noteFailure)
    .then(() => stop.abort());
  try {
    const today = replay ? undefined : Date.now() / 86_400_000;
    addSink(new StreamWatch({ pipeline, tell: (notice) => reporter.tell(notice), today }));
    const crs = session?.state().crs ?? options.crs;
    if (crs?.includes('='))
      addSink(await (await import('./twin')).watchForTwin({ ...options, crs }, reporter));
    addSink(output.sink);
    addSink(await openWebSink(options, session, { reporter, replay, opening }));
    const mqtt = await openMqttSink(options, {
      reporter,
      lossless: replay,
      encode: createFixEncoder(decimals),
      signal: stop.signal,
    });
    addSink(mqtt);
    session?.addSink({ point: (point) => mqtt?.point(point) });
    if (session && withStake && hasPanel) {
      const { listenToKeys } = await import('./panel/keys');
      addSink(listenToKeys(session, { reporter: output.reporter, source, quit: () => stop.abort() }));
    }
    const drained = async (): Promise<void> => {
      for (const sink of sinks) await sink.ready?.();
    };
    const ready = (): Promise<void> => untilAborted(drained(), stop.signal);
    await feed({ pipeline, reporter, signal: stop.signal, addSink, ready });
  } catch (error) {
    noteFailure(error);
  }
  // A point on its way to the disk must still reach the screen and the broker.
  await session?.close().catch(noteFailure);
  await Promise.all(sinks.map((sink) => sink.close(failures.length > 0).catch(noteFailure)));
  if (failures.length > 0) throw failures[0];
}
