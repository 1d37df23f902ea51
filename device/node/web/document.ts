import { createHash } from 'node:crypto';
import type { OutgoingHttpHeaders } from 'node:http';
import { gzipSync } from 'node:zlib';
import { readBuilt } from '../built';
import { send } from './http';
import type { Route } from './routes';

const LANGUAGES = ['en', 'es', 'fi'];

const readText = async (name: string): Promise<string> => (await readBuilt(`web/${name}`)).toString();

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

function textRoute(text: string, headers: OutgoingHttpHeaders): Route {
  let gzipped: Buffer | undefined;
  return (request, response) => {
    if (!/\bgzip\b/.test(String(request.headers['accept-encoding']))) send(response, text, headers);
    else send(response, (gzipped ??= gzipSync(text)), { ...headers, 'content-encoding': 'gzip' });
  };
}

async function documentRoute(): Promise<Route> {
  const [script, style] = await Promise.all([readText('page.js'), readText('page.css')]);
  const html = [
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>gridfix</title>',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    '<meta name="google" content="notranslate"><link rel="icon" href="data:,">',
    `<style>${style}</style><body><noscript>gridfix needs JavaScript.</noscript><script>${script}</script>`,
  ].join('');
  const policy = [
    "default-src 'none'",
    `script-src 'self' ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
  return textRoute(html, { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy });
}

/** The page is one document, with its script and styles in it. Only its language's notices come apart. */
export async function pageRoutes(): Promise<Record<string, Route>> {
  const routes: Record<string, Route> = { 'GET /': await documentRoute() };
  for (const language of LANGUAGES) {
    const script = await readText(`${language}.js`);
    routes[`GET /notices/${language}`] = textRoute(script, {
      'content-type': 'text/javascript; charset=utf-8',
    });
  }
  return routes;
}
