import { createPipeline } from '../../src/pipeline';

export const FINLAND = { crs: 'tm35fin', receiverFrame: 'euref-fin' };

/** A pipeline that keeps all that it gives. `feed` takes text, one character a byte, or bytes. */
export function collector(options = {}) {
  const fixes = [];
  const states = [];
  const pipeline = createPipeline({
    ...FINLAND,
    ...options,
    onFix: (fix) => fixes.push(fix.toRecord()),
    onStatus: (status) => states.push(status.state),
  });
  const feed = (data) => pipeline.push(typeof data === 'string' ? Buffer.from(data, 'latin1') : data);
  return { pipeline, fixes, states, feed, counts: pipeline.counts };
}

/** The result of a whole stream, pushed in pieces of the given sizes over and over. */
export function read(data, options = {}, sizes = [Infinity]) {
  const run = collector(options);
  for (let at = 0, turn = 0; at < data.length; turn++)
    run.feed(data.slice(at, (at += sizes[turn % sizes.length])));
  run.pipeline.flush();
  return { fixes: run.fixes, states: run.states, counts: { ...run.counts } };
}
