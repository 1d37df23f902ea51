import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useSpeech } from '../words/speech';
import { IconButton } from './controls';

declare const CloseWatcher: (new () => { onclose: () => void; destroy(): void }) | undefined;

/** Makes the handheld's back key go back, in a browser that allows it. Otherwise it would leave the page. */
function useBackKey(onBack: (() => void) | undefined, title: string): void {
  const latest = useRef(onBack);
  latest.current = onBack;
  useEffect(() => {
    if (!onBack || typeof CloseWatcher === 'undefined') return;
    const watcher = new CloseWatcher();
    watcher.onclose = () => latest.current?.();
    return () => watcher.destroy();
  }, [onBack === undefined, title]);
}

interface ScreenProps {
  title: string;
  tone?: 'bad';
  onBack?: () => void;
  /** Sections, which stand side by side on a wide screen. */
  children: ComponentChildren;
}

/** A task that takes the place of a tab's view. The status bar and the tabs stay in sight. */
export function Screen({ title, tone, onBack, children }: ScreenProps): JSX.Element {
  const say = useSpeech();
  useBackKey(onBack, title);
  return (
    <main class="screen" aria-label={title}>
      <div class={tone ? `title ${tone}` : 'title'}>
        {onBack && <IconButton icon="previous" label={say.goBack} onClick={onBack} />}
        <h2>{title}</h2>
      </div>
      <div class="sections" key={title}>
        {children}
      </div>
    </main>
  );
}
