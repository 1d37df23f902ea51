// Storing a point: the averaging, and the session's word on it.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { GridfixError } from '../../../src/errors';
import { isSimulated } from '../../../src/formats/job/verdict';
import type { Host } from '../../../src/field/host';
import type { Check, Refusal, StoredPoint, StoreResult } from '../../../src/field/types';
import { isWithinTolerance, isWithinVerticalTolerance } from '../../../src/formats/job/verdict';
import type { Notice } from '../../../src/notice';
import { distanceBetween } from '../../../src/survey/design-point';
import type { Shot, ViewProps } from '../frame/view';
import { play } from '../parts/beep';
import { Facts, Sheet } from '../parts/controls';
import { Question } from '../parts/form';
import { doubtOf } from '../../../src/field/stake-doubt';
import { checkWords } from '../words/check';
import { type Speech, useSpeech } from '../words/speech';
import { storeWords } from '../words/store';
import { CheckOutcome, checkTitle } from './check-outcome';
import { explain } from './store-button';
import { stationFacts } from '../design/stations';
import { designWords } from '../words/design';

interface Attempt {
  request: Shot;
  /** Absent until the host has answered. */
  outcome?: StoreResult | Error;
}

export interface Storing {
  attempt: Attempt | null;
  start: (request: Shot) => void;
  dismiss: () => void;
}

export function useStoring(host: Host, beep: boolean): Storing {
  const [attempt, setAttempt] = useState<Attempt | null>(null);
  const start = (request: Shot): void => {
    const begun = { request };
    setAttempt(begun);
    const finish = (outcome: StoreResult | Error): void => {
      const stored = 'stored' in outcome && outcome.stored;
      const cancelled = 'refusal' in outcome && outcome.refusal.reason === 'cancelled';
      // A point that was stored is told of even after its sheet was closed.
      setAttempt((now) =>
        now === begun || (stored && !now) ? (cancelled ? null : { request, outcome }) : now,
      );
      if (beep && !cancelled) play(stored && outcome.check?.passed !== false ? 'stored' : 'trouble');
    };
    // A name that is in use is refused, so that the user is asked.
    const asking = { supersede: false, ...request };
    ('from' in asking ? host.act('store-by-distances', asking) : host.act('store', asking)).then(
      finish,
      finish,
    );
  };
  return { attempt, start, dismiss: () => setAttempt(null) };
}

type SheetProps = ViewProps & { storing: Storing };

function Averaging({ host, live, storing }: SheetProps): JSX.Element {
  const say = useSpeech(storeWords);
  const { averaging, epochs = 1 } = live.heard?.field ?? {};
  const count = averaging?.count ?? 0;
  const spread = count > 1 ? averaging?.spread : undefined;
  const cancel = (): void => {
    storing.dismiss();
    host.act('cancel').catch(() => {});
  };
  return (
    <Sheet title={say.averaging} onClose={cancel}>
      <progress value={count} max={epochs} />
      <Facts
        rows={[
          [say.epochs, `${count} / ${epochs}`],
          [say.limits['spread-horizontal'], say.metres(spread?.horizontal)],
          [say.limits['spread-vertical'], say.metres(spread?.vertical)],
        ]}
      />
      <button onClick={cancel}>{say.cancel}</button>
    </Sheet>
  );
}

function storedFacts(
  { easting, northing, height, design, spread, warnings }: StoredPoint,
  say: Speech<typeof storeWords>,
): [string, string][] {
  const spreads: [string, string][] = [
    [say.limits['spread-horizontal'], say.metres(spread.horizontal)],
    [say.limits['spread-vertical'], say.metres(spread.vertical)],
  ];
  if (!design) {
    return [
      [say.easting, say.metres(easting)],
      [say.northing, say.metres(northing)],
      [say.height, say.metres(height)],
      ...spreads,
    ];
  }
  const cut = height === null || design.height === null ? null : height - design.height;
  const cutName = cut === null ? say.cutOrFill : cut < 0 ? say.fill : say.cut;
  const doubt = cut !== null && warnings.includes('receiver-geoid') ? ` (${say.geoidDoubt})` : '';
  const differences: [string, string][] = [
    [`ΔE (${say.difference})`, `${say.signed(easting - design.easting)} m`],
    ['ΔN', `${say.signed(northing - design.northing)} m`],
  ];
  return [
    ...(design.surface?.isAlone ? [] : differences),
    [cutName + doubt, say.metres(cut && Math.abs(cut))],
    ...spreads,
  ];
}

function Stored({ point, live, act, storing }: SheetProps & { point: StoredPoint }): JSX.Element {
  const say = useSpeech(storeWords);
  const onLine = useSpeech(designWords);
  const { design } = point;
  const miss = design ? distanceBetween(point, design) : 0;
  const cut = (point.height ?? NaN) - (design?.height ?? NaN);
  // An override fails both verdicts, and has a remark of its own.
  const plain = { ...point, override: [] };
  const isLevel = isWithinVerticalTolerance(plain);
  const warning = doubtOf(point.warnings, isLevel !== null, live.heard?.field);
  const doubts = [
    design && !isWithinTolerance(plain, design) && `${say.outOfTolerance}: ${say.metres(miss)}`,
    isLevel === false && `${say.outOfHeightTolerance}: ${say.signed(cut)}\u00a0m`,
    isLevel === null &&
      design?.verticalTolerance !== undefined &&
      (design.height !== null || design.surface) &&
      say.heightUnknown,
    point.override.length > 0 && say.overridden,
    live.heard?.field.check?.passed === false && say.checkFailed,
    warning && say.warnings[warning][0],
  ].filter(Boolean);
  const remarks = isSimulated(point) ? [say.simulated, ...doubts] : doubts;
  const target = live.heard?.field.target;
  const staysOnIt =
    target?.kind === 'point'
      ? target.id === design?.id
      : target && target.kind !== 'nearest' && (target.interval ?? ('corners' in target && target.corners));
  const next = (): void => {
    storing.dismiss();
    void act('next');
  };
  return (
    <Sheet
      title={`${say.stored}: ${point.id}`}
      tone={doubts.length > 0 ? 'caution' : 'good'}
      onClose={storing.dismiss}
    >
      {remarks.length > 0 && <p class="note caution">{remarks.join('. ')}.</p>}
      <Facts rows={[...stationFacts(design?.along, onLine), ...storedFacts(point, say)]} />
      <div class="buttons">
        <button onClick={storing.dismiss}>{say.close}</button>
        {staysOnIt && (
          <button class="primary" autofocus onClick={next}>
            {say.next}
          </button>
        )}
      </div>
    </Sheet>
  );
}

function Checked({ check, point, ...props }: SheetProps & { check: Check; point: StoredPoint }): JSX.Element {
  const say = useSpeech(checkWords);
  const { dismiss } = props.storing;
  return (
    <Sheet title={checkTitle(check, say)} tone={check.passed ? 'good' : 'bad'} onClose={dismiss}>
      {isSimulated(point) && <p class="note caution">{say.simulated}</p>}
      <CheckOutcome {...props} check={check} onApplied={dismiss} />
      <div class="buttons">
        <button onClick={dismiss}>{say.close}</button>
      </div>
    </Sheet>
  );
}

function NotStored({
  refusal,
  notice,
  live,
  storing,
}: SheetProps & { refusal: Refusal; notice: Notice }): JSX.Element {
  const say = useSpeech(storeWords);
  const { request } = storing.attempt!;
  const again = (override: boolean) => () => storing.start({ ...request, override });
  if (refusal.reason === 'name-taken') {
    return (
      <Question
        title={say.nameInUse}
        text={say.replaceStored(refusal.id)}
        yes={say.replace}
        onYes={() => storing.start({ ...request, supersede: true })}
        onClose={storing.dismiss}
      />
    );
  }
  return (
    <Sheet title={say.notStored} tone="bad" onClose={storing.dismiss}>
      <p class="reason">{refusal.reason === 'write-failed' ? say.notice(notice) : explain(refusal, say)}</p>
      <div class="buttons">
        <button onClick={storing.dismiss}>{say.close}</button>
        <button class="primary" disabled={!live.fix} onClick={again(false)}>
          {say.tryAgain}
        </button>
      </div>
      {(refusal.reason === 'quality' || 'limit' in refusal) && (
        <button class="store caution" disabled={!live.fix} onClick={again(true)}>
          <b>{say.override}</b>
          <small>{say.overrideHint}</small>
        </button>
      )}
    </Sheet>
  );
}

export function StoringSheet(props: SheetProps): JSX.Element | null {
  const say = useSpeech(storeWords);
  const { attempt, dismiss } = props.storing;
  if (!attempt) return null;
  const { outcome } = attempt;
  if (!outcome && props.live.linked) return <Averaging {...props} />;
  if (outcome && 'stored' in outcome) {
    if (!outcome.stored) return <NotStored {...props} refusal={outcome.refusal} notice={outcome.notice} />;
    const { point, check } = outcome;
    return check ? <Checked {...props} {...{ point, check }} /> : <Stored {...props} point={point} />;
  }
  const refused = outcome instanceof GridfixError;
  return (
    <Sheet title={refused ? say.notStored : say.storeUnknown} tone="bad" onClose={dismiss}>
      <p class="reason">{refused ? say.failure(outcome) : say.storeUnknownHint}</p>
      <button onClick={dismiss}>{say.close}</button>
    </Sheet>
  );
}
