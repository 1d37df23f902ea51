import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { InputOf } from '../../../src/field/actions';
import { type Notice, NoticeError } from '../../../src/notice';
import { useAnswer } from '../frame/answer';
import type { ViewProps } from '../frame/view';
import { useBusy } from '../parts/form';
import { setupWords } from '../words/setup';
import { useSpeech } from '../words/speech';

type Change = InputOf<'change-setup'>;

/** The published model that a notice misses. */
export const missingModel = ({ code, values }: Notice): string | undefined =>
  code === 'model-not-found' ? (values as { name: string }).name : undefined;

interface GetModelProps extends Pick<ViewProps, 'slots'> {
  name: string;
  onGot: () => unknown;
}

/** A host that cannot get models leaves it to the machine's keeper. */
export function GetModel({ slots: { getModel }, name, onGot }: GetModelProps): JSX.Element {
  const say = useSpeech(setupWords);
  const [busy, run] = useBusy();
  if (!getModel) return <p class="note">{say.fetchModel(name)}</p>;
  return (
    <button type="button" disabled={busy} onClick={() => run(async () => (await getModel(name)) && onGot())}>
      {say.getModel(name)}
    </button>
  );
}

/** The caution about a PROJ string that only looks like a national grid. */
export function useTwin({ host }: ViewProps, crs: string): string | false {
  const say = useSpeech();
  const { result } = useAnswer(host, 'grid-twin', { crs }, crs.includes('=') ? '' : null);
  return !!result && say.notice(result);
}

interface SetupChange {
  change: (change: Change, onDone?: () => void) => Promise<void>;
  /** Why the last change was refused, and the way to a missing model. */
  refusal: JSX.Element | null;
}

export function useSetupChange({ host, slots }: ViewProps): SetupChange {
  const say = useSpeech();
  const [failure, setFailure] = useState<{ error: unknown; again: () => Promise<void> }>();
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.scrollIntoView({ block: 'center' }), [failure]);
  const change: SetupChange['change'] = async (input, onDone) => {
    try {
      await host.act('change-setup', input);
      setFailure(undefined);
      onDone?.();
    } catch (error) {
      setFailure({ error, again: () => change(input, onDone) });
    }
  };
  if (!failure) return { change, refusal: null };
  const model = failure.error instanceof NoticeError && missingModel(failure.error.notice);
  const refusal = (
    <div class="stack whole" ref={box}>
      <p class="note bad" role="alert">
        {say.failure(failure.error)}
      </p>
      {model && <GetModel slots={slots} name={model} onGot={failure.again} />}
    </div>
  );
  return { change, refusal };
}
