import { createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { type Language, LANGUAGES } from '../words/define';

const KEY = 'gridfix';

/** What belongs to this device, and not to the job. */
export interface Preferences {
  language: Language;
  theme: 'light' | 'dark';
  beep: boolean;
}

const isLanguage = (code: unknown): code is Language => LANGUAGES.includes(code as Language);

function saved(): Partial<Preferences> {
  try {
    return { ...(JSON.parse(localStorage.getItem(KEY) ?? '{}') as Partial<Preferences>) };
  } catch {
    return {};
  }
}

function initial(): Preferences {
  const { language, theme, beep } = saved();
  const dark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  return {
    language: [language, ...navigator.languages.map((tag) => tag.split('-')[0])].find(isLanguage) ?? 'en',
    theme: dark ? 'dark' : 'light',
    beep: beep === true,
  };
}

type Preferring = [Preferences, (change: Partial<Preferences>) => void];

export const PreferencesContext = createContext<Preferring | null>(null);

/** For whatever is inside `Root`. */
export const usePreferences = (): Preferring => useContext(PreferencesContext)!;

/** For `Root` alone. */
export function useSavedPreferences(): Preferring {
  const [preferences, setPreferences] = useState(initial);
  const change = (changes: Partial<Preferences>): void => {
    setPreferences({ ...preferences, ...changes });
    try {
      localStorage.setItem(KEY, JSON.stringify({ ...saved(), ...changes }));
    } catch {
      // Where storage is forbidden, the choice lasts as long as the page.
    }
  };
  return [preferences, change];
}
