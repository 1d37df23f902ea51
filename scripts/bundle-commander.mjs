// The command's own copy of commander, in one file. Finding and loading the package's seven takes 6 ms of each start.

import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Only commander's external subcommands start a process, and gridfix has none. */
const spawnOnDemand = {
  name: 'spawn-on-demand',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: 'on-demand' }));
    onLoad({ filter: /./, namespace: 'on-demand' }, () => ({
      contents: "exports.spawn = (...values) => require('child_process').spawn(...values);",
    }));
  },
};

export const bundleCommander = (outfile) =>
  build({
    entryPoints: ['node_modules/commander/index.js'],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    lineLimit: 500,
    plugins: [spawnOnDemand],
    banner: { js: `/*! Commander.js\n${readFileSync('node_modules/commander/LICENSE')}*/` },
  });
