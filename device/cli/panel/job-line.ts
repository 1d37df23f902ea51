// The panel's lines about the job. On a small screen, a whole message has soon scrolled away.

import type { PHRASES, StoredFacts } from '../../../src/field/notices';
import { metres } from '../../../src/field/sentences';
import type { Check, FieldSession, FieldState } from '../../../src/field/types';
import type { Reporter } from '../../node/reporter';

type NotStored = Parameters<(typeof PHRASES)['point-not-stored']>[0];

function describeStored({ id, spread, design, override }: StoredFacts): string {
  if (override.length > 0) return `stored OVERRIDE ${id}`;
  if (design?.isWithin && design.cutBeyond)
    return `stored TOO ${design.cutBeyond > 0 ? 'HIGH' : 'LOW'} ${id}`;
  return design?.isWithin === false
    ? `stored OUT OF TOLERANCE ${id}`
    : `stored ${id}, spread ${metres(spread)}`;
}

/** What holds the work up, the most urgent first. */
function questionOf({
  setup,
  missing,
  conflict,
  antennaHeight,
  formerAntennaHeight: former,
}: FieldState): string | null {
  if (!setup) return missing ? "THE JOB'S MODEL IS MISSING" : 'NO SET-UP: make it on the page';
  if (conflict) return "SET-UP? j the job's, g the given";
  return former === null
    ? null
    : `ANTENNA? k keeps ${antennaHeight.toFixed(3)}, a takes ${former.toFixed(3)}`;
}

/** Keeps the panel's `Job` entry and its alarm line up to date. */
export function showJob(session: FieldSession, reporter: Reporter): void {
  let alarm: string | null = null;
  function update(): void {
    const state = session.state();
    const { averaging } = state;
    reporter.judgeBy?.(state);
    if (averaging) {
      reporter.link(
        'Job',
        `${averaging.count}/${averaging.epochs} spread ${metres(averaging.spread.horizontal)}`,
      );
    }
    const question = questionOf(state);
    if (question !== alarm) reporter.alarm?.((alarm = question));
  }
  update();
  session.onChange(update);
  session.onNotice(({ code, values }) => {
    if (code === 'check-made') {
      const { passed, mark } = values as Check;
      reporter.link('Job', `check ${passed ? 'passed' : 'FAILED'} on ${mark}`);
    }
    if (code === 'point-stored') reporter.link('Job', describeStored(values as StoredFacts));
    if (code !== 'point-not-stored') return;
    const { refusal } = values as NotStored;
    if (refusal.reason === 'busy') return;
    reporter.link('Job', `NOT stored: ${refusal.reason === 'quality' ? refusal.quality : refusal.reason}`);
  });
}
