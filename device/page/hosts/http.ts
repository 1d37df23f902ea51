// The host at the other end of `live --web`.

import { GridfixError } from '../../../src/errors';
import type { Host } from '../../../src/field/host';
import { type Failure, NOTICES_HEADER, WARNINGS_HEADER } from '../../../src/field/protocol';
import { type Notice, NoticeError } from '../../../src/notice';

const token = new URLSearchParams(location.search).get('token');

async function call(route: string, query: Record<string, string>, init?: RequestInit): Promise<Response> {
  const search = new URLSearchParams(token === null ? query : { ...query, token });
  const response = await fetch(`/api/${route}?${search}`, { cache: 'no-store', ...init });
  if (response.ok) return response;
  const { code, message, notice } = (await response.json()) as Failure;
  throw notice ? new NoticeError(code, notice) : new GridfixError(code, message);
}

async function json<Answer>(response: Promise<Response>): Promise<Answer> {
  return (await (await response).json()) as Answer;
}

const posting = (type: string, body: BodyInit): RequestInit => ({
  method: 'POST',
  headers: { 'content-type': type },
  body,
});

export const httpHost: Host = {
  state: (after, signal) => json(call('state', { after: String(after) }, { signal })),

  act(name, given, file) {
    const [route, input] = [`actions/${name}`, JSON.stringify(given ?? {})];
    return json(
      file
        ? call(route, { input }, posting('application/octet-stream', file as Uint8Array<ArrayBuffer>))
        : call(route, {}, posting('application/json', input)),
    );
  },

  async export(request) {
    const response = await call('export', request);
    const { headers } = response;
    const list = (header: string): unknown => JSON.parse(decodeURIComponent(headers.get(header) ?? '[]'));
    return {
      name: decodeURIComponent(headers.get('content-disposition')?.split("UTF-8''")[1] ?? ''),
      mediaType: headers.get('content-type') ?? '',
      bytes: new Uint8Array(await response.arrayBuffer()),
      warnings: list(WARNINGS_HEADER) as string[],
      notices: list(NOTICES_HEADER) as Notice[],
    };
  },
};
