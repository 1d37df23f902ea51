// The small parts that the app's own screens share.

import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { acceptUpdate } from '../../browser/offline';
import { useBusy } from '../parts/form';
import { type Speech, useSpeech } from '../words/speech';
import { installation } from './installation';
import { useWatched } from './watched';
import { jobsWords } from './words/jobs';

export interface Task {
  busy: boolean;
  /** Of the last task. */
  failure: unknown;
  run: (task: () => unknown) => void;
}

/** Runs one task at a time, and keeps its failure to be shown. */
export function useTask(): Task {
  const [busy, runAlone] = useBusy();
  const [failure, setFailure] = useState<unknown>();
  const run = (task: () => unknown): void =>
    runAlone(async () => {
      setFailure(undefined);
      try {
        await task();
      } catch (error) {
        setFailure(error);
      }
    });
  return { busy, failure, run };
}

const scrollIntoView = (element: Element | null): void => element?.scrollIntoView({ block: 'center' });

export function Failure({ error }: { error: unknown }): JSX.Element | null {
  const say = useSpeech();
  if (error === undefined) return null;
  return (
    <p class="note bad" role="alert" ref={scrollIntoView}>
      {say.failure(error)}
    </p>
  );
}

interface FileButtonProps {
  onFile: (file: File) => void;
  disabled?: boolean;
  children: ComponentChildren;
}

/** It names no type of file: Android would grey out those that it does not know. */
export function FileButton({ onFile, disabled, children }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = (chooser: HTMLInputElement): void => {
    const file = chooser.files?.[0];
    // So that the same file can be chosen again.
    chooser.value = '';
    if (file) onFile(file);
  };
  return (
    <>
      <input ref={input} type="file" hidden onChange={(event) => take(event.currentTarget)} />
      <button disabled={disabled} onClick={() => input.current?.click()}>
        {children}
      </button>
    </>
  );
}

export function UpdateButton(): JSX.Element | null {
  const say = useSpeech(jobsWords);
  if (useWatched(installation).offline !== 'update') return null;
  return (
    <button class="caution wide" onClick={() => void acceptUpdate()}>
      {say.update}
    </button>
  );
}

export const sizeOf = (bytes: number, say: Speech): string =>
  bytes < 1e6 ? `${say.number(Math.ceil(bytes / 1e3), 0)}\u00a0kB` : `${say.number(bytes / 1e6, 1)}\u00a0MB`;
