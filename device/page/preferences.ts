import { useLayoutEffect, useState } from 'preact/hooks';
import { type Language, LANGUAGES } from './language';

const KEY = 'gridfix';

/** What belongs to this device, and not to the job. */
export interface Preferences {
  language: Language;
  theme: 'light' | 'dark';
  beep: boolean;
}

const isLanguage = (code: unknown): code is Language => Object.keys(LANGUAGES).includes(code as string);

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

export function usePreferences(): [Preferences, (change: Partial<Preferences>) => void] {
  const [preferences, setPreferences] = useState(initial);
  useLayoutEffect(() => {
    document.documentElement.lang = preferences.language;
    document.documentElement.dataset.theme = preferences.theme;
  }, [preferences]);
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
