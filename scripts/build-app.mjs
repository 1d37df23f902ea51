// Builds the app into static files that work under any path. rollup.config.mjs calls it.

import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const SOURCE = 'device/page/app';
const ENTRIES = ['main.tsx', 'import-worker.ts', 'app.css'].map((name) => `${SOURCE}/${name}`);
// The first Chrome for Android with all that the app needs, but for Web Serial, which it looks for by itself.
const COMMON = {
  bundle: true,
  minify: true,
  target: ['chrome116', 'firefox124', 'safari17.4'],
  charset: 'utf8',
};

/** The page names its files with their hashes: `{{main.js}}` becomes `main-ABCD1234.js`. */
function writeFirstPage(folder, outputs) {
  const built = Object.keys(outputs)
    .filter((path) => ENTRIES.includes(outputs[path].entryPoint))
    .map((path) => basename(path));
  const hashed = (_all, name) => built.find((file) => file.replace(/-\w+\./, '.') === name);
  const page = readFileSync(`${SOURCE}/static/index.html`, 'utf8').replace(/\{\{(.+?)\}\}/g, hashed);
  writeFileSync(join(folder, 'index.html'), page);
}

/** The bundles hold other people's code, whose licences ask to go with it. */
function writeLicences(folder, inputs) {
  const packages = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const texts = ['.', ...new Set(packages)].sort().map((root) => {
    const { name, license } = JSON.parse(readFileSync(join(root, 'package.json')));
    const file = readdirSync(root).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? readFileSync(join(root, file)) : ''}`;
  });
  writeFileSync(join(folder, 'licences.txt'), texts.join('\n----\n\n'));
}

function buildServiceWorker(folder) {
  const files = readdirSync(folder).sort();
  const hash = files.reduce(
    (sum, file) => sum.update(readFileSync(join(folder, file))),
    createHash('sha256'),
  );
  return build({
    ...COMMON,
    entryPoints: ['device/browser/service-worker/main.ts'],
    outfile: join(folder, 'service-worker.js'),
    define: { BUILD: JSON.stringify({ version: hash.digest('hex').slice(0, 16), files }) },
  });
}

export async function buildApp(folder) {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ENTRIES,
    outdir: folder,
    entryNames: '[name]-[hash]',
    format: 'esm',
    splitting: true,
    jsx: 'automatic',
    jsxImportSource: 'preact',
    metafile: true,
  });
  cpSync(`${SOURCE}/static`, folder, { recursive: true });
  writeFirstPage(folder, metafile.outputs);
  writeLicences(folder, metafile.inputs);
  await buildServiceWorker(folder);
}
