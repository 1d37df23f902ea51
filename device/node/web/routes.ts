// The routes under /api/: a host's three calls over HTTP, and the routes that were released before them.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { ACTION_NAMES, type ActionName } from '../../../src/field/actions';
import type { ExportRequest, SessionHost } from '../../../src/field/host';
import { invalidInput } from '../../../src/field/input';
import { MAX_UPLOAD_BYTES, NOTICES_HEADER, WARNINGS_HEADER } from '../../../src/field/protocol';
import { attachment, parseObject, readBody, readJson, Refusal, send, sendJson } from './http';

export type Route = (request: IncomingMessage, response: ServerResponse, query: URLSearchParams) => unknown;

const MAX_WAITING = 16;
const MAX_FILE_NAME_LENGTH = 255;
const CONTROLS = ['target', 'next', 'previous', 'nearest', 'antenna-height', 'tolerance', 'cancel'] as const;

const encoded = new WeakMap<object, Buffer>();

/** A frozen result is encoded once, however many pages read it and however slowly. */
function sendResult(response: ServerResponse, result: unknown): void {
  if (typeof result !== 'object' || result === null || !Object.isFrozen(result)) {
    return sendJson(response, JSON.stringify(result ?? null));
  }
  const json = encoded.get(result) ?? Buffer.from(JSON.stringify(result));
  encoded.set(result, json);
  sendJson(response, json);
}

function stateRoute(host: SessionHost): Route {
  const waiting = new Set<ServerResponse>();
  return (_, response, query) => {
    if (waiting.size >= MAX_WAITING) {
      throw new Refusal(503, 'too-many-pages', `${MAX_WAITING} pages are open already; close one`);
    }
    const after = Number(query.get('after') || NaN);
    if (host.isCurrent(after)) {
      waiting.add(response);
      response.once('close', () => waiting.delete(response));
    }
    return host.state(after).then((snapshot) => sendResult(response, snapshot));
  };
}

function exportRoute(host: SessionHost): Route {
  return async (_, response, query) => {
    const { name, mediaType, bytes, warnings, notices } = await host.export(
      Object.fromEntries(query) as ExportRequest,
    );
    send(response, bytes, {
      'content-type': mediaType,
      'content-disposition': attachment(name),
      [WARNINGS_HEADER]: encodeURIComponent(JSON.stringify(warnings)),
      [NOTICES_HEADER]: encodeURIComponent(JSON.stringify(notices)),
    });
  };
}

export function apiRoutes(host: SessionHost): Record<string, Route> {
  // The host checks every input, so its type here does not matter.
  const act = (name: ActionName, input: object = {}, file?: Uint8Array): Promise<unknown> =>
    host.act(name, input, file);

  let uploading = false;
  const actOnUpload = async (name: ActionName, input: object, request: IncomingMessage): Promise<unknown> => {
    if (uploading)
      throw new Refusal(409, 'busy', 'another file is being imported; try again when that is done');
    uploading = true;
    try {
      return await act(name, input, await readBody(request, 'application/octet-stream', MAX_UPLOAD_BYTES));
    } finally {
      uploading = false;
    }
  };

  /** The body is the input. Where the body is a file, the input is in the query. */
  const actionRoute =
    (name: ActionName): Route =>
    async (request, response, query) => {
      const input = query.get('input');
      const result =
        input === null ? act(name, await readJson(request)) : actOnUpload(name, parseObject(input), request);
      sendResult(response, await result);
    };

  return {
    ...Object.fromEntries(ACTION_NAMES.map((name) => [`POST /api/actions/${name}`, actionRoute(name)])),
    'GET /api/state': stateRoute(host),
    'GET /api/export': exportRoute(host),
    'GET /api/points': async (_, response) => sendResult(response, await act('design-points')),
    'GET /api/stored': async (_, response) => sendResult(response, await act('stored-points')),

    async 'POST /api/points'(request, response, query) {
      const name = query.get('name')?.slice(-MAX_FILE_NAME_LENGTH) ?? 'the upload';
      sendResult(response, await actOnUpload('import', { name }, request));
    },

    async 'POST /api/stored'(request, response) {
      sendResult(response, await act('store', await readJson(request)));
    },

    async 'POST /api/control'(request, response) {
      const body = await readJson(request);
      const name = CONTROLS.find((known) => known === body.action);
      if (!name) throw invalidInput(`"action" must be ${CONTROLS.slice(0, -1).join(', ')} or cancel`);
      await act(name, body);
      sendResult(response, (await host.state(NaN)).field);
    },
  };
}
