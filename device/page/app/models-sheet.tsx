import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import {
  PROJ_FOLDER,
  PUBLISHED_MODELS,
  type PublishedModel,
  publishedModel,
} from '../../../src/formats/models/catalogue';
import { addModel, deleteModel, fetchModel, listModels } from '../../browser/models';
import { IconButton, Sheet } from '../parts/controls';
import { Question } from '../parts/form';
import { useSpeech } from '../words/speech';
import { appModels } from './app-models';
import { Failure, FileButton, sizeOf, useTask } from './parts';
import { modelsWords } from './words/models';
import type { Workday } from './workday';

const PUBLISHERS = [...new Set(PUBLISHED_MODELS.map(({ publisher }) => publisher))].join(', ');

export interface ModelWanted {
  /** A published model's name, or the file name of the user's own geoid. */
  name: string;
  onDone: (isKept: boolean) => void;
}

const isAtHand = async (name: string): Promise<boolean> => {
  const published = publishedModel(name);
  const bytes = await appModels
    .read(published?.file ?? name, published ? 'published' : 'user')
    .catch(() => undefined);
  return bytes !== undefined;
};

/** Asks the user only if neither this device nor the app's own server has the model. Resolves to whether it is kept. */
export async function wantModel(name: string, ask: (wanted: ModelWanted | null) => void): Promise<boolean> {
  if (await isAtHand(name)) return true;
  return new Promise<boolean>((onDone) => ask({ name, onDone })).finally(() => ask(null));
}

export function GetModelSheet({ name, onDone }: ModelWanted): JSX.Element {
  const say = useSpeech(modelsWords);
  const { busy, failure, run } = useTask();
  const [other, setOther] = useState<string>();
  const model = publishedModel(name);
  const download = (published: PublishedModel): void =>
    run(() => fetchModel(published, PROJ_FOLDER).then(() => onDone(true)));
  const pick = (file: File): void =>
    run(async () => {
      const added = await addModel(file);
      if (await isAtHand(name)) onDone(true);
      else setOther(added);
    });
  return (
    <Sheet title={name} onClose={() => onDone(false)}>
      <p class="detail">{say.notHere}</p>
      {model && (
        <button class="primary" disabled={busy} onClick={() => download(model)}>
          {busy ? say.getting : `${say.getFrom(new URL(PROJ_FOLDER).host)} (${sizeOf(model.bytes, say)})`}
        </button>
      )}
      <FileButton disabled={busy} onFile={pick}>
        {say.chooseFile}
      </FileButton>
      {other && <p class="note caution">{say.otherModel(other, model?.file ?? name)}</p>}
      <Failure error={failure} />
      <button onClick={() => onDone(false)}>{say.cancel}</button>
    </Sheet>
  );
}

export function ModelsSheet({
  day: { session },
  onClose,
}: {
  day: Workday;
  onClose: () => void;
}): JSX.Element {
  const say = useSpeech(modelsWords);
  const uses: Record<string, string> = say.modelUses;
  const { busy, failure, run } = useTask();
  const [kept, setKept] = useState<string[]>([]);
  const [wanted, setWanted] = useState<ModelWanted | null>(null);
  const [toDelete, setToDelete] = useState<string | null>(null);
  const [toUse, setToUse] = useState<string | null>(null);
  const { setup, missing } = session.state();
  const change = (task: () => Promise<unknown>): void =>
    run(() => task().finally(async () => setKept(await listModels())));
  /** The job may have been waiting for the model, or have taken a less exact route without it. */
  const add = (task: () => Promise<unknown>): void =>
    change(async () => (await task()) && (setup ?? missing) && session.changeSetup({}));
  useEffect(() => change(async () => {}), []);

  const own = kept.filter((file) => !PUBLISHED_MODELS.some((model) => model.file === file));
  const rows = [...own.map((file) => ({ name: file, file })), ...PUBLISHED_MODELS];
  return (
    <>
      <Sheet title={say.models} onClose={onClose}>
        <ul class="models">
          {rows.map(({ name, file }) => (
            <li key={file}>
              <span>
                <b>{name}</b>
                <small>{own.includes(file) ? say.ownGeoid : uses[name]}</small>
              </span>
              {own.includes(file) && (setup ?? missing) && setup?.geoid !== file && (
                <button disabled={busy} onClick={() => setToUse(file)}>
                  {say.use}
                </button>
              )}
              {kept.includes(file) ? (
                <IconButton
                  icon="delete"
                  label={`${say.delete} ${name}`}
                  disabled={busy}
                  onClick={() => setToDelete(file)}
                />
              ) : (
                <button
                  aria-label={`${say.get} ${name}`}
                  disabled={busy}
                  onClick={() => add(() => wantModel(name, setWanted))}
                >
                  {say.get}
                </button>
              )}
            </li>
          ))}
        </ul>
        <p class="note">{say.credit(PUBLISHERS)}</p>
        <Failure error={failure} />
        <div class="buttons">
          <FileButton disabled={busy} onFile={(file) => add(() => addModel(file))}>
            {say.chooseFile}
          </FileButton>
          <button onClick={onClose}>{say.close}</button>
        </div>
      </Sheet>
      {wanted && <GetModelSheet {...wanted} />}
      {toDelete && (
        <Question
          title={say.delete}
          text={say.deleteQuestion(toDelete)}
          yes={say.delete}
          onYes={() => change(() => deleteModel(toDelete).finally(() => setToDelete(null)))}
          onClose={() => setToDelete(null)}
        />
      )}
      {toUse && (
        <Question
          title={say.ownGeoid}
          text={say.useQuestion(toUse)}
          yes={say.use}
          onYes={() => change(() => session.changeSetup({ geoid: toUse }).finally(() => setToUse(null)))}
          onClose={() => setToUse(null)}
        />
      )}
    </>
  );
}
