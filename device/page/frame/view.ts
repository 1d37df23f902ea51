import type { ComponentChildren } from 'preact';
import { GridfixError } from '../../../src/errors';
import type { ActionName, InputOf, ResultOf } from '../../../src/field/actions';
import type { Host } from '../../../src/field/host';
import type { ExportedFile } from '../../../src/field/types';
import type { Speech } from '../words/speech';
import type { Live } from './live';
import type { Points } from './points';

export type Tab = keyof Speech['tabs'];

/** A tab, or the screen of a task. */
export type Place = Tab | keyof Speech['tools'] | 'setup';

/** A point to store: where the pole is, or at two distances from stored points. */
export type Shot = InputOf<'store'> | InputOf<'store-by-distances'>;

export interface Message {
  title: string;
  tone: 'good' | 'caution' | 'bad';
  text?: string;
  details?: string[];
}

/** What a host in the browser adds to the views. */
export interface Slots {
  /** At the top of the Job tab. */
  job?: ComponentChildren;
  /** List items, after the notices under the status bar. */
  banner?: ComponentChildren;
  /** Makes a button of the receiver's state. */
  openReceiver?: () => void;
  /** Without it, an export is downloaded. */
  save?: (file: ExportedFile) => Promise<void>;
  /** Offered where the set-up lacks a model. Resolves to whether the model can now be loaded. */
  getModel?: (name: string) => Promise<boolean>;
}

/** What every view is given. */
export interface ViewProps {
  host: Host;
  slots: Slots;
  live: Live;
  points: Points;
  /** Changes whenever the job or the design does. Null before the first answer. */
  jobVersion: string | null;
  open: (place: Place) => void;
  /** From a task to where it was opened. */
  back: () => void;
  /** Like the host's, but it shows a failure by itself and then resolves to undefined. */
  act: <Name extends ActionName>(
    name: Name,
    input?: InputOf<Name>,
    file?: Uint8Array,
  ) => Promise<{ result: ResultOf<Name> } | undefined>;
  store: (shot: Shot) => void;
  tell: (message: Message) => void;
}

/** `title` is for a refusal. Without an answer it is unknown whether the thing was done, and no title claims so. */
export function failureMessage(error: unknown, say: Speech, title = say.failed): Message {
  if (error instanceof GridfixError) return { title, tone: 'bad', details: [say.failure(error)] };
  return { title: say.trouble['no-server'], tone: 'bad' };
}
