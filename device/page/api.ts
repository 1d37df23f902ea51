import type { ExportFormat, ImportResult, StoreRequest, StoreResult } from '../../src/field/types';
import {
  type Control,
  type Failure,
  type PointColumns,
  type Snapshot,
  type StoredList,
  WARNINGS_HEADER,
} from '../../src/field/protocol';

/** The server answered, and said no. After any other error it is unknown what the server did. */
export class Refused extends Error {
  readonly code: string;

  constructor({ code, message }: Failure) {
    super(message);
    this.code = code;
  }
}

const token = new URLSearchParams(location.search).get('token');

async function call(route: string, query: Record<string, string>, init?: RequestInit): Promise<Response> {
  const search = new URLSearchParams(token === null ? query : { ...query, token });
  const response = await fetch(`/api/${route}?${search}`, { cache: 'no-store', ...init });
  if (!response.ok) throw new Refused((await response.json()) as Failure);
  return response;
}

async function json<Answer>(response: Promise<Response>): Promise<Answer> {
  return (await (await response).json()) as Answer;
}

function post(route: string, body: Control | StoreRequest): Promise<Response> {
  const headers = { 'content-type': 'application/json' };
  return call(route, {}, { method: 'POST', headers, body: JSON.stringify(body) });
}

export const getState = (after: number, signal: AbortSignal): Promise<Snapshot> =>
  json(call('state', { after: String(after) }, { signal }));

export const getPoints = (): Promise<PointColumns> => json(call('points', {}));

export const getStored = (): Promise<StoredList> => json(call('stored', {}));

export const control = (body: Control): Promise<unknown> => json(post('control', body));

export const store = (request: StoreRequest): Promise<StoreResult> => json(post('stored', request));

export function importFile(file: File): Promise<ImportResult> {
  const headers = { 'content-type': 'application/octet-stream' };
  return json(call('points', { name: file.name }, { method: 'POST', headers, body: file }));
}

/** Resolves to the warnings. It is fetched, because a link would save a failure as the file. */
export async function download(format: ExportFormat): Promise<string[]> {
  const response = await call('export', { format });
  const link = document.createElement('a');
  link.download = decodeURIComponent(response.headers.get('content-disposition')?.split("UTF-8''")[1] ?? '');
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return JSON.parse(decodeURIComponent(response.headers.get(WARNINGS_HEADER) ?? '[]')) as string[];
}
