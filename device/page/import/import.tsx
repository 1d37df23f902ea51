import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { MAX_UPLOAD_BYTES } from '../../../src/field/protocol';
import type { ImportPreview } from '../../../src/field/types';
import { failureMessage, type ViewProps } from '../frame/view';
import { Question, useBusy } from '../parts/form';
import { importWords } from '../words/import';
import { useSpeech } from '../words/speech';
import { type Columns, PreviewSheet } from './preview';
import { designWords } from '../words/design';

export function ImportButton({ host, live, tell, open }: ViewProps): JSX.Element {
  const say = useSpeech(importWords);
  const { objectCount } = useSpeech(designWords);
  const input = useRef<HTMLInputElement>(null);
  const [look, setLook] = useState<{ preview: ImportPreview; columns?: Columns }>();
  const [busy, run] = useBusy();
  const attempt = (task: () => Promise<void>): void =>
    run(() =>
      task().catch((error: unknown) => {
        setLook(undefined);
        tell(failureMessage(error, say, say.notImported));
      }),
    );

  const read = async (chooser: HTMLInputElement): Promise<void> => {
    const file = chooser.files?.[0];
    // So that the same file can be chosen again after it is mended.
    chooser.value = '';
    if (!file) return;
    const refuse = (text: string): void => tell({ title: say.notImported, tone: 'bad', text });
    if (file.size > MAX_UPLOAD_BYTES) return refuse(say.tooLarge(MAX_UPLOAD_BYTES / 2 ** 20));
    const contents = await file.arrayBuffer().catch(() => null);
    if (!contents) return refuse(say.unreadable);
    const preview = await host.act('preview-import', { name: file.name }, new Uint8Array(contents));
    if (preview.failure && !preview.table) return refuse(say.notice(preview.failure));
    setLook({ preview });
  };
  const revise = async (token: string, columns: Columns): Promise<void> => {
    const revised = await host.act('revise-import', { token, columns });
    // A choice that fails may come back without its table, and the user must still be able to change it.
    setLook((now) => now && { preview: { ...revised, table: revised.table ?? now.preview.table }, columns });
  };
  const accept = async (token: string): Promise<void> => {
    const { added, replaced, objects, notices } = await host.act('accept-import', { token });
    setLook(undefined);
    if (objects > 0 && added + replaced === 0) open('objects');
    const tone = notices.length > 0 || replaced > 0 ? 'caution' : 'good';
    tell({
      title: say.imported,
      tone,
      text: [
        (added + replaced > 0 || objects === 0) && say.importCounts(added, replaced),
        objects > 0 && objectCount(objects),
      ]
        .filter(Boolean)
        .join(' '),
      details: notices.map(say.notice),
    });
  };
  const discard = (): void => {
    setLook(undefined);
    host.act('discard-import').catch(() => {});
  };

  return (
    <>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => attempt(() => read(currentTarget))}
      />
      <button
        class="primary"
        disabled={busy || !live.linked || !live.heard?.field.setup}
        onClick={() => input.current?.click()}
      >
        {busy ? say.importing : say.importPoints}
      </button>
      {look && (
        <PreviewSheet
          preview={look.preview}
          columns={look.columns}
          busy={busy}
          revise={(columns) => attempt(() => revise(look.preview.token, columns))}
          accept={() => attempt(() => accept(look.preview.token))}
          discard={discard}
        />
      )}
    </>
  );
}

export function UndoImportButton({ live, act }: ViewProps): JSX.Element | null {
  const say = useSpeech(importWords);
  const last = live.heard?.field.lastImport;
  // The import that is asked about is held, in case another page imports meanwhile.
  const [asked, ask] = useState<typeof last>(null);
  if (!last) return null;
  return (
    <>
      <button class="two-lines named" disabled={!live.linked} onClick={() => ask(last)}>
        <small>{say.undoImport}</small> <b>{last.source}</b>
      </button>
      {asked && (
        <Question
          title={say.undoImport}
          text={say.undoHint(asked.source, asked.count)}
          yes={say.undo}
          onYes={() => act('undo-import', { key: asked.key }).then(() => ask(null))}
          onClose={() => ask(null)}
        />
      )}
    </>
  );
}
