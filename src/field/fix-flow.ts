import type { Fix } from '../fix';
import type { StoredPoint } from '../formats/job/records';
import { createPipeline, type Pipeline, type PipelineOptions } from '../pipeline';
import type { StatusRecord } from '../records';

/** Where a session's fixes, statuses and stored points go. None of these may block or throw. */
export interface FieldSink {
  /** The fix is reused: take what is needed, or `fix.toRecord()`, before returning. */
  fix?(fix: Fix): void;
  status?(status: StatusRecord): void;
  /** Gets each point once it is durable. */
  point?(point: StoredPoint): void;
}

/** A session's pipeline, and those whom it feeds. */
export class FixFlow {
  readonly pipeline: Pipeline;
  /** The pipeline's reused fix, while it is live. */
  latest: Fix | null = null;
  private sinks: readonly FieldSink[] = [];

  /** @param work The session's own. It comes after the sinks, so that it never delays a display. */
  constructor(options: PipelineOptions, work: { fix(fix: Fix): void; lost(): void }) {
    this.pipeline = createPipeline({
      ...options,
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

  addSink(sink: FieldSink): () => void {
    this.sinks = [...this.sinks, sink];
    return () => void (this.sinks = this.sinks.filter((other) => other !== sink));
  }

  publish(point: StoredPoint): void {
    for (const sink of this.sinks) sink.point?.(point);
  }
}
