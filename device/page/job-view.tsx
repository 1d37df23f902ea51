import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ExportFormat } from '../../src/field/types';
import { MAX_UPLOAD_BYTES } from '../../src/field/protocol';
import { download, importFile } from './api';
import { Choice } from './controls';
import { type Language, LANGUAGES, type Speech, useSpeech } from './language';
import { LengthSheet } from './length-sheet';
import type { Preferences } from './preferences';
import { failureMessage, type Message, type ViewProps } from './view';

const POINT_FORMATS: [ExportFormat, string][] = [
  ['csv', 'CSV'],
  ['geojson', 'GeoJSON'],
  ['landxml', 'LandXML'],
  ['dxf', 'DXF'],
  ['gt', 'GT'],
];
const LANGUAGE_NAMES = Object.fromEntries(Object.entries(LANGUAGES).map(([code, { name }]) => [code, name]));

async function importing(file: File, say: Speech): Promise<Message> {
  if (file.size > MAX_UPLOAD_BYTES) {
    return { title: say.notImported, tone: 'bad', text: say.tooLarge(MAX_UPLOAD_BYTES / 2 ** 20) };
  }
  try {
    const { added, replaced, warnings } = await importFile(file);
    const tone = warnings.length > 0 || replaced > 0 ? 'caution' : 'good';
    return { title: say.imported, tone, text: say.importCounts(added, replaced), details: warnings };
  } catch (error) {
    return failureMessage(error, say, say.notImported);
  }
}

function Import({ live, tell }: ViewProps): JSX.Element {
  const say = useSpeech();
  const input = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const take = async (chooser: HTMLInputElement): Promise<void> => {
    const file = chooser.files?.[0];
    if (!file) return;
    setBusy(true);
    tell(await importing(file, say));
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

function Export({ live, tell }: ViewProps): JSX.Element {
  const say = useSpeech();
  const save = (format: ExportFormat): void =>
    void download(format).then(
      (details) => details.length > 0 && tell({ title: say.exported, tone: 'caution', details }),
      (error: unknown) => tell(failureMessage(error, say)),
    );
  const button = ([format, name]: [ExportFormat, string]): JSX.Element => (
    <button
      key={format}
      disabled={!live.linked || !live.heard?.field.storedCount}
      onClick={() => save(format)}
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

function Tolerance({ live, send }: ViewProps): JSX.Element {
  const say = useSpeech();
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
          onDone={(metres) => void send({ action: 'tolerance', metres })}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

interface JobViewProps extends ViewProps {
  preferences: Preferences;
  prefer: (change: Partial<Preferences>) => void;
}

export function JobView(props: JobViewProps): JSX.Element {
  const { live, points, preferences, prefer } = props;
  const say = useSpeech();
  const field = live.heard?.field;
  return (
    <main class="columns">
      <section>
        <p class="job">
          <b>{field?.job ?? say.noJob}</b>
          {field?.crs} · {say.progress(points.stakedCount, points.design.id.length)}
        </p>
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
