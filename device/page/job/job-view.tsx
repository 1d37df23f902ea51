import type { JSX } from 'preact';
import { usePreferences } from '../frame/preferences';
import type { Place, ViewProps } from '../frame/view';
import { ImportButton, UndoImportButton } from '../import/import';
import { Choice } from '../parts/controls';
import { Tolerances } from '../setup/limits';
import { commonWords } from '../words/common';
import { type Language, LANGUAGES } from '../words/define';
import { jobWords } from '../words/job';
import { useSpeech } from '../words/speech';
import { Export } from './export';

const LANGUAGE_NAMES = Object.fromEntries(LANGUAGES.map((code) => [code, commonWords[code].name]));

function Tools({ live, open }: ViewProps): JSX.Element {
  const { tools } = useSpeech();
  return (
    <div class="pair tools-list">
      {Object.entries(tools).map(([place, name]) => (
        <button key={place} disabled={!live.heard?.field.setup} onClick={() => open(place as Place)}>
          {name}
        </button>
      ))}
    </div>
  );
}

export function JobView(props: ViewProps): JSX.Element {
  const { live, points, slots } = props;
  const [preferences, prefer] = usePreferences();
  const say = useSpeech(jobWords);
  const field = live.heard?.field;
  return (
    <main class="columns">
      <section>
        <p class="job">
          <b>{field?.job ?? say.noJob}</b>
          {[field?.crs, say.progress(points.stakedCount, points.design.id.length)]
            .filter(Boolean)
            .join(' · ')}
        </p>
        {slots.job}
        <ImportButton {...props} />
        <UndoImportButton {...props} />
        <Tolerances {...props} />
        <Tools {...props} />
      </section>
      <section>
        <Export {...props} />
        <h3>{say.language}</h3>
        <Choice
          label={say.language}
          options={LANGUAGE_NAMES as Record<Language, string>}
          chosen={preferences.language}
          choose={(language) => prefer({ language })}
        />
        <h3>{say.theme}</h3>
        <Choice
          label={say.theme}
          options={say.themes}
          chosen={preferences.theme}
          choose={(theme) => prefer({ theme })}
        />
        <h3>{say.beep}</h3>
        <Choice
          label={say.beep}
          options={{ off: say.off, on: say.on }}
          chosen={preferences.beep ? 'on' : 'off'}
          choose={(choice) => prefer({ beep: choice === 'on' })}
        />
      </section>
    </main>
  );
}
