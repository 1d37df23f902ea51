import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build } from 'esbuild';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import { minify } from 'terser';
import { buildApp } from './scripts/build-app.mjs';
import { bundleCommander } from './scripts/bundle-commander.mjs';
import { compactCore } from './scripts/compact-core.mjs';

const entries = {
  index: 'src/index.ts',
  formats: 'src/formats/index.ts',
  field: 'src/field/index.ts',
  device: 'device/node/index.ts',
  browser: 'device/browser/index.ts',
};
const external = (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id);
const typescript = () => esbuild({ target: 'es2022' });
const into = (dir, format, extension) => ({
  dir,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name]-[hash].${extension}`,
});

// V8 folds a constant into the code only if no other module imports it, so the core stays in one.
const CORE = resolve('src') + sep;
const ABOVE_CORE = /^((link|formats|field)[\\/]|(index|spelling|printable|version|notice|clock|bytes)\.ts$)/;
const isCore = (id) => id.startsWith(CORE) && !ABOVE_CORE.test(id.slice(CORE.length));
const withOneCore = (output) => ({
  ...output,
  // An application's bundler would warn of each import that is only there to load sooner.
  hoistTransitiveImports: false,
  manualChunks: (id) => (isCore(id) ? 'core' : undefined),
});

// Bundled declarations forget `export type`, and would offer a class such as `Fix` as a value that does not exist.
const valuesOf = new Map();
const noteValues = {
  name: 'note-values',
  renderChunk: (_code, { isEntry, name, exports }) => void (isEntry && valuesOf.set(name, exports)),
};
const markTypes = {
  name: 'mark-types',
  renderChunk(code, { isEntry, name }) {
    if (!isEntry) return null;
    const isValue = (item) => valuesOf.get(name).includes(item.split(' ').at(-1));
    const mark = (item) => (isValue(item) || item.startsWith('type ') ? item : `type ${item}`);
    return code.replace(
      /^export \{ (.+) \}/gm,
      (_all, list) => `export { ${list.split(', ').map(mark).join(', ')} }`,
    );
  },
};

const library = {
  input: entries,
  external,
  plugins: [typescript(), noteValues, compactCore],
  output: [into('dist/esm', 'es', 'js'), into('dist/cjs', 'cjs', 'cjs')].map(withOneCore),
};

// What `replay` starts with is one file, and `live` adds one: each more costs a millisecond.
const START_CHUNKS = {
  run: [
    'device/cli/run.ts',
    'device/node/sources/log-file.ts',
    'device/clock.ts',
    'src/link/source.ts',
    'src/version.ts',
  ],
  receiver: ['device/node/sources/receiver.ts'],
};

/** Each gets what its files import, unless an earlier one has it. Rollup's own choice can make them import each other. */
function startChunks() {
  const chunkOf = new Map();
  return (id, { getModuleInfo }) => {
    const claim = (chunk, module) => {
      if (chunkOf.has(module)) return;
      chunkOf.set(module, chunk);
      for (const imported of getModuleInfo(module).importedIds) claim(chunk, imported);
    };
    for (const [chunk, files] of Object.entries(START_CHUNKS))
      for (const file of files) claim(chunk, resolve(file));
    return chunkOf.get(id);
  };
}

// Node reads all of a file before it runs any. Functions keep their names, for the sake of a stack trace.
const shortenStart = {
  name: 'shorten-start',
  renderChunk: (code, { name }) =>
    name === 'run'
      ? minify(code, {
          compress: false,
          toplevel: true,
          keep_fnames: true,
          keep_classnames: true,
          format: { ascii_only: true, max_line_len: 500 },
        })
      : null,
};

// CommonJS, because Node starts it sooner than a module graph.
const command = {
  input: { gridfix: 'device/cli/main.ts', 'read-thread': 'device/node/read-thread.ts' },
  external,
  plugins: [
    typescript(),
    shortenStart,
    { name: 'commander', writeBundle: () => bundleCommander('dist/cli/commander.cjs') },
    // Else a rebuild would break the command that `npm link` made.
    { name: 'executable', writeBundle: () => chmodSync('dist/cli/gridfix.cjs', 0o755) },
  ],
  output: {
    ...into('dist/cli', 'cjs', 'cjs'),
    paths: { commander: './commander.cjs' },
    manualChunks: startChunks(),
    onlyExplicitManualChunks: true,
    banner: (chunk) => (chunk.name === 'gridfix' ? '#!/usr/bin/env node' : ''),
  },
};

// A rugged handheld keeps its first browser for years.
const browsers = { target: ['chrome90', 'firefox98', 'safari15.4'], minify: true };
const page = {
  input: 'device/page/main.tsx',
  plugins: [
    esbuild({ ...browsers, jsx: 'automatic', jsxImportSource: 'preact' }),
    nodeResolve(),
    {
      // A language's notices are a module of their own, asked for with the page's token.
      name: 'notices',
      resolveDynamicImport: { order: 'pre', handler: (id) => ({ id, external: true }) },
      renderDynamicImport: () => ({ left: 'import(', right: ' + location.search)' }),
      writeBundle: () =>
        build({
          ...browsers,
          entryPoints: ['en', 'es', 'fi'].map((language) => `device/page/words/notices/${language}.ts`),
          bundle: true,
          format: 'esm',
          charset: 'utf8',
          outdir: 'dist/web',
        }),
    },
    {
      name: 'styles',
      writeBundle: () =>
        build({
          ...browsers,
          entryPoints: ['device/page/styles/page.css'],
          bundle: true,
          outdir: 'dist/web',
        }),
    },
  ],
  output: {
    file: 'dist/web/page.js',
    format: 'iife',
    banner: `/*! Includes Preact.\n${readFileSync('node_modules/preact/LICENSE')}*/`,
  },
};

const types = {
  input: entries,
  external,
  plugins: [dts(), markTypes],
  output: [into('dist/esm', 'es', 'd.ts'), into('dist/cjs', 'es', 'd.cts')],
};

rmSync('dist', { recursive: true, force: true });
await buildApp('dist/app');

export default [library, command, page, ...(process.env.SKIP_TYPES ? [] : [types])];
