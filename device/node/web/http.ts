// Reading requests and writing answers, each within a limit.

import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { GridfixError } from '../../../src/errors';
import type { Failure } from '../../../src/field/protocol';
import { inEnglish, NoticeError } from '../../../src/notice';

const MAX_JSON_BYTES = 16_384;

const COMMON_HEADERS: OutgoingHttpHeaders = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'; sandbox",
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** A request that is not served, with the HTTP status to say so. */
export class Refusal extends GridfixError {
  constructor(
    readonly status: number,
    code: string,
    message: string,
  ) {
    super(code, message);
  }
}

export function send(
  response: ServerResponse,
  body: string | Uint8Array,
  headers: OutgoingHttpHeaders,
  status = 200,
): void {
  response.writeHead(status, { ...COMMON_HEADERS, ...headers, 'content-length': Buffer.byteLength(body) });
  response.end(body);
}

export function sendJson(response: ServerResponse, json: string | Uint8Array, status = 200): void {
  send(response, json, { 'content-type': 'application/json' }, status);
}

export function refuse(
  request: IncomingMessage,
  response: ServerResponse,
  error: unknown,
  word = inEnglish,
): void {
  if (response.headersSent) return void response.destroy();
  const failure: Failure = error instanceof GridfixError ? error : { code: 'failed', message: String(error) };
  const notice = error instanceof NoticeError ? error.notice : undefined;
  const [code, message] = [failure.code, notice ? word(notice) : failure.message];
  const status = error instanceof Refusal ? error.status : error instanceof GridfixError ? 400 : 500;
  // What is left of the body is read and dropped: closing on it would lose the answer.
  request.resume();
  if (request.headers.accept?.includes('text/html')) {
    send(response, `gridfix: ${message}\n`, { 'content-type': 'text/plain; charset=utf-8' }, status);
  } else sendJson(response, JSON.stringify({ code, message, notice }), status);
}

export function urlOf({ url }: IncomingMessage): URL {
  if (!url?.startsWith('/')) throw new Refusal(400, 'invalid-input', 'ask for a path');
  return new URL(`http://page${url}`);
}

/** RFC 6266. The name may be a user's: the plain form keeps only safe characters, the other is escaped whole. */
export function attachment(name: string): string {
  const bare = name.replace(/[\p{C}/\\]/gu, '_');
  const escaped = encodeURIComponent(bare).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${bare.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${escaped}`;
}

/** `type` is one that no HTML form can send, so another site cannot post it without asking first. */
export async function readBody(request: IncomingMessage, type: string, maxBytes: number): Promise<Buffer> {
  if (request.headers['content-type']?.split(';')[0].trim().toLowerCase() !== type) {
    throw new Refusal(415, 'wrong-type', `send the body as ${type}`);
  }
  const tooLarge = new Refusal(413, 'too-large', `the body is over ${maxBytes} bytes`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  return parseObject((await readBody(request, 'application/json', MAX_JSON_BYTES)).toString());
}

export function parseObject(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // Refused below, like any other body that is no object.
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    return value as Record<string, unknown>;
  }
  throw new Refusal(400, 'invalid-input', 'the body must be one JSON object');
}
