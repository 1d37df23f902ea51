import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ExportFormat } from '../../../src/field/types';
import { MAX_UPLOAD_BYTES } from '../../../src/field/protocol';
import type { Host } from '../../../src/field/host';
import { download } from '../parts/download';
import { commonWords } from '../words/common';
import { type Language, LANGUAGES } from '../words/define';
import { Choice } from '../parts/controls';
import { type Speech, useSpeech } from '../words/speech';
import { jobWords } from '../words/job';
import { LengthSheet } from '../parts/length-sheet';
import { usePreferences } from '../frame/preferences';
import { failureMessage, type Message, type ViewProps } from '../frame/view';

const POINT_FORMATS: [ExportFormat, string][] = [
  ['csv', 'CSV'],
  ['geojson', 'GeoJSON'],
  ['landxml', 'LandXML'],
  ['dxf', 'DXF'],
  ['gt', 'GT'],
];
const LANGUAGE_NAMES = Object.fromEntries(LANGUAGES.map((code) => [code, commonWords[code].name]));

async function importing(host: Host, file: File, say: Speech<typeof jobWords>): Promise<Message> {
  if (file.size > MAX_UPLOAD_BYTES) {
    return { title: say.notImported, tone: 'bad', text: say.tooLarge(MAX_UPLOAD_BYTES / 2 ** 20) };
  }
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { added, replaced, warnings } = await host.act('import', { name: file.name }, bytes);
    const tone = warnings.length > 0 || replaced > 0 ? 'caution' : 'good';
    return { title: say.imported, tone, text: say.importCounts(added, replaced), details: warnings };
  } catch (error) {
    return failureMessage(error, say, say.notImported);
  }
}

function Import({ host, live, tell }: ViewProps): JSX.Element {
  const say = useSpeech(jobWords);
  const input = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const take = async (chooser: HTMLInputElement): Promise<void> => {
    const file = chooser.files?.[0];
    if (!file) return;
    setBusy(true);
    tell(await importing(host, file, say));
    setBusy(false);
    // So that the same file can be chosen again after it is mended.
    chooser.value = '';
  };
  return (
    <>
      <input ref={input} type="file" hidden onChange={(event) => void take(event.currentTarget)} />
      <button class="primary" disabled={busy || !live.linked} onClick={() => input.current?.click()}>
        {busy ? say.importing : say.importPoints}
      </button>
    </>
  );
}

function Export({ host, slots, live, tell }: ViewProps): JSX.Element {
  const say = useSpeech(jobWords);
  const save = async (format: ExportFormat): Promise<void> => {
    try {
      const file = await host.export({ format });
      await (slots.save ?? download)(file);
      if (file.warnings.length > 0) tell({ title: say.exported, tone: 'caution', details: file.warnings });
    } catch (error) {
      tell(failureMessage(error, say));
    }
  };
  const button = ([format, name]: [ExportFormat, string]): JSX.Element => (
    <button
      key={format}
      disabled={!live.linked || !live.heard?.field.storedCount}
      onClick={() => void save(format)}
    >
      {name}
    </button>
  );
  return (
    <>
      <h3>{say.export}</h3>
      {button(['report', say.report])}
      <div class="formats">{POINT_FORMATS.map(button)}</div>
    </>
  );
}

function Tolerance({ live, act }: ViewProps): JSX.Element {
  const say = useSpeech(jobWords);
  const [asking, setAsking] = useState(false);
  const tolerance = live.heard?.field.tolerance ?? null;
  return (
    <>
      <button disabled={!live.linked} onClick={() => setAsking(true)}>
        {say.tolerance} {say.metres(tolerance)}
      </button>
      {asking && (
        <LengthSheet
          title={say.tolerance}
          hint={say.toleranceHint}
          value={tolerance}
          range={[0.001, 1000]}
          onDone={(metres) => void act('tolerance', { metres })}
          onClose={() => setAsking(false)}
        />
      )}
    </>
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
          {field?.crs} · {say.progress(points.stakedCount, points.design.id.length)}
        </p>
        {slots.job}
        <Import {...props} />
        <Tolerance {...props} />
        <Export {...props} />
      </section>
      <section>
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
