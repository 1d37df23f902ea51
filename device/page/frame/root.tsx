import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { loadVoice, type Voice, VoiceContext } from '../words/speech';
import { PreferencesContext, useSavedPreferences } from './preferences';

/** Gives every screen this device's language, theme and other preferences. */
export function Root({ children }: { children: ComponentChildren }): JSX.Element | null {
  const preferring = useSavedPreferences();
  const [{ language, theme }] = preferring;
  const [voice, setVoice] = useState<Voice>();
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
  }, [language, theme]);
  useLayoutEffect(() => {
    let wanted = true;
    void loadVoice(language).then((loaded) => wanted && setVoice(loaded));
    return () => void (wanted = false);
  }, [language]);
  if (!voice) return null;
  return (
    <PreferencesContext.Provider value={preferring}>
      <VoiceContext.Provider value={voice}>{children}</VoiceContext.Provider>
    </PreferencesContext.Provider>
  );
}
