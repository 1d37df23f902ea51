import { rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';

const entries = { index: 'src/index.ts', device: 'device/index.ts' };
const external = (id, importer) => importer !== undefined && !id.startsWith('.') && !isAbsolute(id);
const typescript = () => esbuild({ target: 'es2022' });
const into = (dir, format, extension) => ({
  dir,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name]-[hash].${extension}`,
});

const library = {
  input: entries,
  external,
  plugins: [typescript()],
  output: [into('dist/esm', 'es', 'js'), into('dist/cjs', 'cjs', 'cjs')],
};

// CommonJS, because Node starts it sooner than a module graph.
const command = {
  input: { gridfix: 'device/cli/main.ts' },
  external,
  plugins: [typescript()],
  output: {
    ...into('dist/cli', 'cjs', 'cjs'),
    banner: (chunk) => (chunk.isEntry ? '#!/usr/bin/env node' : ''),
  },
};

const types = {
  input: entries,
  external,
  plugins: [dts()],
  output: [into('dist/esm', 'es', 'd.ts'), into('dist/cjs', 'es', 'd.cts')],
};

rmSync('dist', { recursive: true, force: true });

export default [library, command, ...(process.env.SKIP_TYPES ? [] : [types])];
