// Storing a point: the button, the averaging, and the session's word on it.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { STAKE_REACH } from '../../../src/survey/defaults';
import { distanceBetween } from '../../../src/survey/design-point';
import { isSimulated } from '../../../src/formats/job/verdict';
import type { Refusal, StoredPoint, StoreRequest, StoreResult } from '../../../src/field/types';
import { GridfixError } from '../../../src/errors';
import type { Host } from '../../../src/field/host';
import { play } from '../frame/beep';
import { Facts, Sheet } from '../parts/controls';
import { type Speech, useSpeech } from '../words/speech';
import { storeWords } from '../words/store';
import type { Live } from '../frame/live';
import type { ViewProps } from '../frame/view';

interface Attempt {
  request: StoreRequest;
  /** Absent until the host has answered. */
  outcome?: StoreResult | Error;
}

export interface Storing {
  attempt: Attempt | null;
  start: (request: StoreRequest) => void;
  dismiss: () => void;
}

export function useStoring(host: Host, beep: boolean): Storing {
  const [attempt, setAttempt] = useState<Attempt | null>(null);
  const start = (request: StoreRequest): void => {
    const begun = { request };
    setAttempt(begun);
    const finish = (outcome: StoreResult | Error): void => {
      const stored = 'stored' in outcome && outcome.stored;
      const cancelled = 'refusal' in outcome && outcome.refusal.reason === 'cancelled';
      // A point that was stored is told of even after its sheet was closed.
      setAttempt((now) =>
        now === begun || (stored && !now) ? (cancelled ? null : { request, outcome }) : now,
      );
      if (beep && !cancelled) play(stored ? 'stored' : 'trouble');
    };
    host.act('store', request).then(finish, finish);
  };
  return { attempt, start, dismiss: () => setAttempt(null) };
}

function explain(refusal: Refusal, say: Speech<typeof storeWords>): string {
  if (refusal.reason === 'quality') {
    return say.wrongQuality(say.quality[refusal.quality], say.quality[refusal.needed]);
  }
  if ('limit' in refusal) {
    const show = (value: number): string =>
      refusal.reason === 'correction-age' ? `${say.number(value, 1)}\u00a0s` : say.metres(value);
    return say.overLimit(say.limits[refusal.reason], show(refusal.value), show(refusal.limit));
  }
  if (!(refusal.reason in say.refusals))
    return say.notice({ code: 'point-refused', values: refusal, message: refusal.reason });
  return (
    say.refusals[refusal.reason as keyof typeof say.refusals] +
    ('detail' in refusal ? ` (${refusal.detail})` : '')
  );
}

/** What a point stored here is called, if it takes the target's name. */
export function nameHere({ stake, heard }: Live): string | undefined {
  if (!stake || !heard) return undefined;
  const { target, tolerance } = heard.field;
  return target?.kind === 'line' || stake.distance <= tolerance + STAKE_REACH ? stake.target : undefined;
}

interface StoreButtonProps {
  live: Live;
  name?: string;
  onClick: () => void;
}

/** It stays usable while the gate is shut, because the way to an override is through the refusal. */
export function StoreButton({ live, name = nameHere(live), onClick }: StoreButtonProps): JSX.Element {
  const say = useSpeech(storeWords);
  const verdict = live.fix && live.heard?.verdict;
  return (
    <button class={verdict ? 'store caution' : 'store primary'} disabled={!live.fix} onClick={onClick}>
      <b>{name === undefined ? say.measure : `${say.store} ${name}`}</b>
      {verdict && <small>{explain(verdict, say)}</small>}
    </button>
  );
}

type SheetProps = Pick<ViewProps, 'host' | 'live' | 'act'> & { storing: Storing };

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
  return [
    [`ΔE (${say.difference})`, `${say.signed(easting - design.easting)} m`],
    ['ΔN', `${say.signed(northing - design.northing)} m`],
    [cutName + doubt, say.metres(cut && Math.abs(cut))],
    ...spreads,
  ];
}

function Stored({ point, live, act, storing }: SheetProps & { point: StoredPoint }): JSX.Element {
  const say = useSpeech(storeWords);
  const { design } = point;
  const miss = design ? distanceBetween(point, design) : 0;
  const remarks = [
    isSimulated(point) && say.simulated,
    design && miss > design.tolerance && `${say.outOfTolerance}: ${say.metres(miss)}`,
    point.override.length > 0 && say.overridden,
  ].filter(Boolean);
  const target = live.heard?.field.target;
  const staysOnIt =
    target?.kind === 'point' ? target.id === design?.id : target?.kind === 'line' && target.interval;
  const next = (): void => {
    storing.dismiss();
    void act('next');
  };
  return (
    <Sheet title={`${say.stored}: ${point.id}`} tone="good" onClose={storing.dismiss}>
      {remarks.length > 0 && <p class="note caution">{remarks.join('. ')}.</p>}
      <Facts rows={storedFacts(point, say)} />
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

function NotStored({ refusal, live, storing }: SheetProps & { refusal: Refusal }): JSX.Element {
  const say = useSpeech(storeWords);
  const again = (override: boolean) => () => storing.start({ ...storing.attempt?.request, override });
  return (
    <Sheet title={say.notStored} tone="bad" onClose={storing.dismiss}>
      <p class="reason">{explain(refusal, say)}</p>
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
    return outcome.stored ? (
      <Stored {...props} point={outcome.point} />
    ) : (
      <NotStored {...props} refusal={outcome.refusal} />
    );
  }
  const refused = outcome instanceof GridfixError;
  return (
    <Sheet title={refused ? say.notStored : say.storeUnknown} tone="bad" onClose={dismiss}>
      <p class="reason">{refused ? outcome.message : say.storeUnknownHint}</p>
      <button onClick={dismiss}>{say.close}</button>
    </Sheet>
  );
}
