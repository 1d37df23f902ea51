import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { readBuilt } from '../built';
import { send } from './http';

const readText = async (name: string): Promise<string> => (await readBuilt(`web/${name}`)).toString();

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The page is one document, so that one request with one token brings all of it. */
export async function loadDocument(): Promise<(request: IncomingMessage, response: ServerResponse) => void> {
  const [script, style] = await Promise.all([readText('page.js'), readText('page.css')]);
  const html = [
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>gridfix</title>',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    '<meta name="google" content="notranslate"><link rel="icon" href="data:,">',
    `<style>${style}</style><body><noscript>gridfix needs JavaScript.</noscript><script>${script}</script>`,
  ].join('');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy };
  const gzipped = gzipSync(html);
  return (request, response) => {
    if (!/\bgzip\b/.test(String(request.headers['accept-encoding']))) send(response, html, headers);
    else send(response, gzipped, { ...headers, 'content-encoding': 'gzip' });
  };
}
