// `npm run build:binaries [target...]`: gridfix as one file, by Node's single executable applications.
// It takes the page and the app from dist/, so the build comes first.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { inject } from 'postject';
import { nodeInOneFile, nodeToRun } from './node-programs.mjs';

/** Node 24 does not start under Debian 12's Wine, so its Windows binary could not be tested. */
const NODE_VERSION = '22.22.2';
/** The mark in Node's program that tells it to run what was injected. */
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';
const PREBUILDS = 'node_modules/@serialport/bindings-cpp/prebuilds';

const TARGETS = {
  'linux-x64': { machine: 'linux-x64', binding: 'linux-x64/@serialport+bindings-cpp.glibc.node' },
  'linux-arm64': { machine: 'linux-arm64', binding: 'linux-arm64/@serialport+bindings-cpp.armv8.glibc.node' },
  'windows-x64': {
    machine: 'win-x64',
    binding: 'win32-x64/@serialport+bindings-cpp.node',
    extension: '.exe',
  },
};

const readFromInside = {
  name: 'read-from-inside',
  setup({ onResolve }) {
    onResolve({ filter: /^node-gyp-build$/ }, () => ({ path: resolve('scripts/binary/serial-binding.cjs') }));
    onResolve({ filter: /\/built$/ }, ({ path, resolveDir }) =>
      resolve(resolveDir, path) === resolve('device/node/built')
        ? { path: resolve('scripts/binary/built.ts') }
        : undefined,
    );
  },
};

/** The command and its thread, each as one script with every dependency. Gives the files that went in. */
async function bundle(folder) {
  const { metafile, warnings } = await build({
    entryPoints: { gridfix: 'device/cli/main.ts', 'read-thread': 'device/node/read-thread.ts' },
    outdir: folder,
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Some packages' CommonJS builds hide their own imports from a bundler.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    // A binary can import no module at run time, only require Node's own.
    supported: { 'dynamic-import': false },
    plugins: [readFromInside],
    metafile: true,
  });
  // Such as a use of import.meta.url, which is empty in a binary.
  if (warnings.length > 0) throw new Error('the command cannot be bundled; see the warnings above');
  return Object.keys(metafile.inputs);
}

function pageAndApp() {
  const files = readdirSync('dist', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative('dist', join(entry.parentPath ?? entry.path, entry.name)).replaceAll('\\', '/'));
  return Object.fromEntries(
    files.filter((path) => /^(web|app)\//.test(path)).map((path) => [path, resolve('dist', path)]),
  );
}

async function makeBinary(target, folder) {
  const { machine, binding, extension = '' } = TARGETS[target];
  const [config, blob] = [join(folder, 'sea.json'), join(folder, 'sea.blob')];
  const assets = {
    ...pageAndApp(),
    'read-thread.cjs': join(folder, 'read-thread.cjs'),
    'serial.node': resolve(PREBUILDS, binding),
  };
  writeFileSync(
    config,
    JSON.stringify({ main: 'gridfix.cjs', output: blob, assets, disableExperimentalSEAWarning: true }),
  );
  // The blob fits only the version of Node that made it.
  execFileSync(nodeToRun(NODE_VERSION), ['--experimental-sea-config', config], {
    cwd: folder,
    stdio: 'pipe',
  });

  const unfinished = join(folder, 'node');
  copyFileSync(nodeInOneFile(NODE_VERSION, machine).program, unfinished);
  await inject(unfinished, 'NODE_SEA_BLOB', readFileSync(blob), { sentinelFuse: FUSE });
  const file = `release/gridfix-${target}${extension}`;
  rmSync(file, { force: true });
  copyFileSync(unfinished, file);
  chmodSync(file, 0o755);
  console.log(file);
}

/** Whoever passes a binary on must pass these on too. */
function writeLicences(inputs) {
  const packages = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const folders = new Set([
    '.',
    nodeInOneFile(NODE_VERSION, 'linux-x64').folder,
    'node_modules/preact',
    'node_modules/idb',
    ...packages,
  ]);
  const sections = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying)/i.test(entry));
    return `==== ${name} ${version}\n\n${file ? readFileSync(join(folder, file), 'utf8') : license}\n`;
  });
  writeFileSync('release/LICENSES.txt', sections.join('\n'));
}

const targets = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS);
const unknown = targets.find((target) => !Object.hasOwn(TARGETS, target));
if (unknown) {
  console.error(`unknown target ${unknown}; use ${Object.keys(TARGETS).join(', ')}`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'gridfix-binaries-'));
try {
  mkdirSync('release', { recursive: true });
  writeLicences(await bundle(folder));
  for (const target of targets) await makeBinary(target, folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
