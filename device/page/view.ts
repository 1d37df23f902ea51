import type { StoreRequest } from '../../src/field/types';
import type { Control } from '../../src/field/protocol';
import { Refused } from './api';
import type { Live } from './live';
import type { Points } from './points';
import type { Words } from './words/en';

export type Tab = keyof Words['tabs'];

export interface Message {
  title: string;
  tone: 'good' | 'caution' | 'bad';
  text?: string;
  /** From the server, in English. */
  details?: string[];
}

/** What every view is given. */
export interface ViewProps {
  live: Live;
  points: Points;
  open: (tab: Tab) => void;
  /** Resolves to whether the server did it. A failure has then been shown. */
  send: (control: Control) => Promise<boolean>;
  store: (request: StoreRequest) => void;
  tell: (message: Message) => void;
}

/** `title` is for a refusal. Without an answer it is unknown whether the thing was done, and no title claims so. */
export function failureMessage(error: unknown, words: Words, title = words.failed): Message {
  if (error instanceof Refused) return { title, tone: 'bad', details: [error.message] };
  return { title: words.trouble['no-server'], tone: 'bad' };
}
