// What gridfix keeps in a browser. Every later release must open it, so a step of `UPGRADES` is never changed:
// a new layout is one more step.

import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB, type StoreNames } from 'idb';
import { GridfixError } from '../../src/errors';
import { type Notice, NoticeError } from '../../src/notice';
import { notice } from './notices';

export interface JobRow {
  name: string;
  /** Milliseconds since 1970. */
  changedAt: number;
  /** Of the job file, in bytes. */
  length: number;
  /** How many of its records are work from the field, and how many of those have left the device. */
  work: number;
  exportedWork: number;
}

interface Schema extends DBSchema {
  jobs: { key: string; value: JobRow };
  /** Joined in the order of their keys, a job's parts are its file. */
  jobParts: { key: [name: string, offset: number]; value: Uint8Array };
  models: { key: string; value: Uint8Array };
  /** The app's own. Not in `localStorage`, which loses its last changes when the browser is killed. */
  settings: { key: string; value: unknown };
}

type Stores = StoreNames<Schema>[];
export type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<Schema, Stores, Mode>;

const UPGRADES: ((database: IDBPDatabase<Schema>) => void)[] = [
  (database) => {
    database.createObjectStore('jobs', { keyPath: 'name' });
    database.createObjectStore('jobParts');
    database.createObjectStore('models');
    database.createObjectStore('settings');
  },
];

let opened: Promise<IDBPDatabase<Schema>> | undefined;

function openDatabase(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => (opened = undefined);
  opened ??= openDB<Schema>('gridfix', UPGRADES.length, {
    upgrade: (database, from) => UPGRADES.slice(from).forEach((step) => step(database)),
    // A newer release in another tab must not wait for this one for ever.
    blocking(_version, _wanted, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  });
  opened.catch(forget);
  return opened;
}

function troubleOf({ name }: Error): Notice {
  if (name === 'QuotaExceededError') return notice('device-full');
  if (name === 'VersionError') return notice('device-storage-newer');
  return notice('device-storage-failed', { detail: name });
}

function refuse(code: string, cause: unknown): never {
  throw cause instanceof GridfixError ? cause : new NoticeError(code, troubleOf(cause as Error), { cause });
}

export async function reading<Result>(
  stores: Stores,
  read: (transaction: Transaction<'readonly'>) => Promise<Result>,
): Promise<Result> {
  try {
    const transaction = (await openDatabase()).transaction(stores);
    return (await Promise.all([read(transaction), transaction.done]))[0];
  } catch (cause) {
    refuse('read-failed', cause);
  }
}

/** All or nothing. It resolves when the browser has synced the change to the disk. */
export async function writing<Result>(
  stores: Stores,
  write: (transaction: Transaction<'readwrite'>) => Promise<Result>,
): Promise<Result> {
  let transaction: Transaction<'readwrite'> | undefined;
  try {
    transaction = (await openDatabase()).transaction(stores, 'readwrite', { durability: 'strict' });
    return (await Promise.all([write(transaction), transaction.done]))[0];
  } catch (cause) {
    // When a full disk aborts a transaction, its requests only say that they were aborted.
    const trouble = transaction?.error ?? cause;
    try {
      transaction?.abort();
    } catch {
      // It has ended already.
    }
    refuse('write-failed', trouble);
  }
}

/** Asks the browser never to clear this site's storage to make room. Chrome agrees once the app is installed. */
export async function keepStorage(): Promise<boolean> {
  return isSecureContext && (await navigator.storage.persist().catch(() => false));
}
