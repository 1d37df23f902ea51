// What a check found, and the slips that would explain a miss.

import type { JSX } from 'preact';
import type { Check, FieldState } from '../../../src/field/types';
import { isCurrentPoint } from '../frame/points';
import type { ViewProps } from '../frame/view';
import { useBusy } from '../parts/form';
import { checkWords } from '../words/check';
import { type Speech, useSpeech } from '../words/speech';

type Say = Speech<typeof checkWords>;
type Causes = NonNullable<FieldState['check']>['causes'];

export const checkTitle = ({ passed, mark }: Check, say: Say): string =>
  `${passed ? say.checkPassed : say.checkFailed}: ${mark}`;

const missOf = ({ east, north, up }: Pick<Check, 'east' | 'north' | 'up'>, say: Say): string =>
  `ΔE\u00a0${say.signed(east)} ΔN\u00a0${say.signed(north)} ΔH\u00a0${say.signed(up)}`;

function Offers({
  causes,
  onApplied,
  points,
  act,
  tell,
}: ViewProps & { causes: Causes; onApplied: () => void }): JSX.Element {
  const say = useSpeech(checkWords);
  const [busy, run] = useBusy();
  const apply = async (cause: number, slip: number): Promise<void> => {
    if (!(await act('apply-cause', { cause, slip }))) return;
    onApplied();
    const details = points.stored.some(isCurrentPoint) ? [say.earlierPoints] : [];
    tell({ title: say.setupChanged, tone: 'caution', text: say.checkAgain, details });
  };
  if (causes.length === 0) return <p class="note caution">{say.noCause}</p>;
  return (
    <>
      {causes.map((cause, index) => (
        <div key={index} class="cause stack">
          <p class="note">
            {cause.slips.length > 1 ? say.theseFit : say.thisFits} {missOf(cause, say)}
          </p>
          {cause.slips.map((slip, place) => (
            <button
              key={place}
              class="two-lines caution"
              disabled={busy}
              onClick={() => run(() => apply(index, place))}
            >
              <small>{say.notice(slip.notice)}</small> <b>{say.applyCause}</b>
            </button>
          ))}
        </div>
      ))}
    </>
  );
}

export function CheckOutcome({
  check,
  ...view
}: ViewProps & { check: Check; onApplied: () => void }): JSX.Element {
  const say = useSpeech(checkWords);
  const latest = view.live.heard?.field.check;
  const hasMissed = check.distance > check.tolerance || Math.abs(check.up ?? 0) > check.verticalTolerance;
  const misses = [
    ['east', say.missEast],
    ['north', say.missNorth],
    ['up', say.missUp],
  ] as const;
  return (
    <>
      <dl class="misses">
        {misses.map(([name, label]) => (
          <div key={name} data-reading={name}>
            <dt>{label}</dt>
            <dd>{say.signed(check[name], Math.abs(check[name] ?? 0) < 100 ? 3 : 0)}</dd>
          </div>
        ))}
      </dl>
      <p class="note">{say.missHint(say.metres(check.tolerance), say.metres(check.verticalTolerance))}</p>
      {check.up === null && <p class="note caution">{say.heightUnchecked}</p>}
      {!check.passed && !hasMissed && <p class="note caution">{say.failedWithoutMiss}</p>}
      {hasMissed && latest?.key === check.key && <Offers {...view} causes={latest.causes} />}
    </>
  );
}
