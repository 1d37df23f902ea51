// What the run has had to say: a change of base or frame, rejected sentences, trouble with the corrections.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Sheet } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { useKept } from './kept';
import type { ViewProps } from './view';

/** The newest first. */
export function NewsList({ live: { heard } }: ViewProps): JSX.Element {
  const say = useSpeech();
  return (
    <>
      {[...(heard?.notices ?? [])].reverse().map(({ serial, date, notice }) => (
        <p key={serial} class="note news">
          <b>{new Date(date).toTimeString().slice(0, 5)}</b> {say.notice(notice)}
        </p>
      ))}
    </>
  );
}

/** It stands on every view until it has been opened. */
export function NewsBanner(view: ViewProps): JSX.Element | null {
  const say = useSpeech();
  const { heard } = view.live;
  const [read, setRead] = useKept(view.host, `news read ${heard?.run}`, 0);
  const [open, setOpen] = useState(false);
  const latest = heard?.notices[heard.notices.length - 1];
  if (!latest || latest.serial <= read) return null;
  const close = (): void => {
    setOpen(false);
    setRead(latest.serial);
  };
  return (
    <li class="asking">
      <button class="caution named" onClick={() => setOpen(true)}>
        <b>{say.notice(latest.notice)}</b>
      </button>
      {open && (
        <Sheet title={say.messages} tone="caution" onClose={close}>
          <NewsList {...view} />
          <div class="buttons">
            <button onClick={close}>{say.close}</button>
          </div>
        </Sheet>
      )}
    </li>
  );
}
