import type { Fix } from '../fix';
import type { StoredPoint } from '../formats/job/records';
import { createPipeline, type Pipeline, type PipelineOptions } from '../pipeline';
import type { StatusRecord } from '../records';
import { SIMULATED } from '../warnings';
import type { Loaded } from './georeference';

/** Where a session's fixes, statuses and stored points go. None of these may block or throw. */
export interface FieldSink {
  /** The fix is reused: take what is needed, or `fix.toRecord()`, before returning. */
  fix?(fix: Fix): void;
  status?(status: StatusRecord): void;
  /** Gets each point once it is durable. */
  point?(point: StoredPoint): void;
}

/** Until there is a set-up, a fix has what the receiver gave and no coordinates. A caster needs its position even so. */
const UNLOCATED: Pick<PipelineOptions, 'crs' | 'site'> = {
  crs: 'utm',
  site: {
    apply(fix) {
      fix.easting = fix.northing = fix.convergence = fix.scale = fix.combinedScale = NaN;
      fix.height = fix.ellipsoidalHeight = fix.shiftAccuracy = NaN;
      fix.crs = fix.receiverFrame = fix.shift = '';
      fix.heightSource = null;
      fix.warningBits &= SIMULATED;
    },
  },
};

/** A session's pipeline, and those whom it feeds. */
export class FixFlow {
  readonly pipeline: Pipeline;
  /** The pipeline's reused fix, while it is live. */
  latest: Fix | null = null;
  private sinks: readonly FieldSink[] = [];

  /** @param work The session's own. It comes after the sinks, so that it never delays a display. */
  constructor(
    options: Pick<PipelineOptions, 'stakeout' | 'allowMissingChecksum'>,
    work: { fix(fix: Fix): void; lost(): void },
  ) {
    this.pipeline = createPipeline({
      ...options,
      ...UNLOCATED,
      onFix: (fix) => {
        this.latest = fix;
        for (const sink of this.sinks) sink.fix?.(fix);
        work.fix(fix);
      },
      onStatus: (status) => {
        const isLost = status.state !== 'connected';
        if (isLost) this.latest = null;
        for (const sink of this.sinks) sink.status?.(status);
        if (isLost) work.lost();
      },
    });
  }

  /** The live fix goes along, so that nothing is decided on coordinates of the set-up before. */
  relocate({ options, steps }: Loaded): void {
    this.pipeline.relocate(options);
    if (this.latest) for (const step of steps) step.apply(this.latest);
  }

  addSink(sink: FieldSink): () => void {
    this.sinks = [...this.sinks, sink];
    return () => void (this.sinks = this.sinks.filter((other) => other !== sink));
  }

  publish(point: StoredPoint): void {
    for (const sink of this.sinks) sink.point?.(point);
  }
}
