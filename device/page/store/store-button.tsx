import type { JSX } from 'preact';
import type { Refusal } from '../../../src/field/types';
import { STAKE_REACH } from '../../../src/survey/defaults';
import type { Live } from '../frame/live';
import { type Speech, useSpeech } from '../words/speech';
import { storeWords } from '../words/store';

export function explain(refusal: Refusal, say: Speech<typeof storeWords>): string {
  if (refusal.reason === 'quality') {
    return say.wrongQuality(say.quality[refusal.quality], say.quality[refusal.needed]);
  }
  if ('limit' in refusal) {
    const show = (value: number): string =>
      refusal.reason === 'correction-age' ? `${say.number(value, 1)}\u00a0s` : say.metres(value);
    return say.overLimit(say.limits[refusal.reason], show(refusal.value), show(refusal.limit));
  }
  return say.refusals[refusal.reason] + ('detail' in refusal ? ` (${refusal.detail})` : '');
}

/** What a point stored here is called, if it takes the target's name. */
export function nameHere({ stake, heard }: Live): string | undefined {
  if (!stake || !heard) return undefined;
  if (!Number.isFinite(stake.distance)) return undefined;
  return stake.distance <= heard.field.tolerance + STAKE_REACH ? stake.target : undefined;
}

interface StoreButtonProps {
  live: Live;
  /** Of the point that it will store; without one, the point gets the next automatic name. */
  name: string | undefined;
  /** In place of "Store". */
  verb?: string;
  disabled?: boolean;
  onClick: () => void;
}

/** It stays usable while the gate is shut, because the way to an override is through the refusal. */
export function StoreButton({ live, name, verb, disabled, onClick }: StoreButtonProps): JSX.Element {
  const say = useSpeech(storeWords);
  const verdict = live.fix && live.heard?.verdict;
  return (
    <button
      class={verdict ? 'store caution' : 'store primary'}
      disabled={disabled || !live.fix}
      onClick={onClick}
    >
      <b>{name === undefined ? (verb ?? say.measure) : `${verb ?? say.store} ${name}`}</b>
      {verdict && <small>{explain(verdict, say)}</small>}
    </button>
  );
}
