import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { FixRecord } from '../../../src/records';
import { useKept } from '../frame/kept';
import { isCurrentPoint, type Points } from '../frame/points';
import type { ViewProps } from '../frame/view';
import { Facts } from '../parts/controls';
import { Screen } from '../parts/screen';
import { PointButton } from '../picking/picker';
import { distanceFrom } from '../picking/search';
import { StoreButton } from '../store/store-button';
import { checkWords } from '../words/check';
import { useSpeech } from '../words/speech';
import { CheckOutcome, checkTitle } from '../store/check-outcome';

function nearestId({ design }: Points, fix: FixRecord | null): string | undefined {
  let [nearest, least] = [-1, Infinity];
  design.easting.forEach((easting, index) => {
    const distance = distanceFrom(fix, { easting, northing: design.northing[index] });
    if (distance < least) [nearest, least] = [index, distance];
  });
  return design.id[nearest];
}

/** The mark is the nearest design point, until the user picks one. */
export function CheckView(view: ViewProps): JSX.Element {
  const { host, live, points, open, act, back } = view;
  const say = useSpeech(checkWords);
  const { fix, heard } = live;
  const { check, checkDue } = heard?.field ?? {};
  const [picked, pick] = useKept<string | undefined>(host, `mark ${checkDue}`, undefined);
  const metre = [fix?.easting, fix?.northing].map((value) => Math.round(value ?? NaN)).join();
  const nearest = useMemo(() => nearestId(points, fix), [points, metre]);
  const name = picked ?? nearest ?? '';
  const mark = points.find(name) ?? points.stored.find((point) => point.id === name && isCurrentPoint(point));
  const hasMarks = points.design.id.length + points.stored.length > 0;
  const decline = (): void => void act('decline-check').then((done) => done && back());

  return (
    <Screen title={say.tools.check} onBack={back}>
      {check && (
        <section>
          <h3 class={check.passed ? 'note good' : 'note bad'}>{checkTitle(check, say)}</h3>
          <CheckOutcome {...view} check={check} onApplied={() => {}} />
          {!check.passed && <button onClick={decline}>{say.goOnAnyway}</button>}
        </section>
      )}
      <section>
        <p class="note">
          {checkDue && check?.passed !== false && `${say.dueBecause[checkDue]} `}
          {hasMarks ? say.checkHint : say.noMarks}
        </p>
        {hasMarks && (
          <>
            <PointButton
              {...view}
              nearestFirst
              label={say.knownMark}
              sources={['design', 'stored']}
              name={mark?.id}
              onPick={({ id }) => pick(id)}
            />
            <Facts rows={[[say.distance, say.far(mark && distanceFrom(fix, mark))]]} />
            <StoreButton
              live={live}
              verb={say.check}
              name={mark?.id}
              disabled={!mark}
              onClick={() => view.store({ purpose: 'check', id: mark?.id })}
            />
          </>
        )}
        <div class="buttons">
          <button onClick={() => open('type-point')}>{say.tools['type-point']}</button>
          {!hasMarks && <button onClick={() => open('job')}>{say.importPoints}</button>}
          {checkDue && <button onClick={decline}>{say.notNow}</button>}
        </div>
      </section>
    </Screen>
  );
}

/** Asks for a check, or tells of one that failed, on every view. It stops nothing. */
export function CheckBanner({ live: { heard, linked }, open, act }: ViewProps): JSX.Element | null {
  const say = useSpeech(checkWords);
  if (!heard || !linked || heard.field.job === null) return null;
  const { check, checkDue } = heard.field;
  const hasFailed = check?.passed === false;
  if (!hasFailed && !checkDue) return null;
  return (
    <li class="asking">
      <button class={hasFailed ? 'bad' : 'caution'} onClick={() => open('check')}>
        {hasFailed ? checkTitle(check, say) : say.due[checkDue!]}
      </button>
      {!hasFailed && <button onClick={() => void act('decline-check')}>{say.notNow}</button>}
    </li>
  );
}
