// Applications bundle the core, and their minifiers neither inline its constants nor shorten its internal names.
// This does both for the ES module, which takes over 1 kB off a gzipped pipeline. V8 gains too: it does not fold a
// constant that another module imports.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minify } from 'terser';
import ts from 'typescript';

/** No object of a type that is declared in these reaches a user of the package. */
const INTERNAL =
  /src[\\/](nmea[\\/](?!counts|encoder)|geodesy[\\/](angles|bands|cubic|geocentric-shift|position|transverse-mercator)|crs[\\/](passage|conversion|proj-string))/;

const isMember = (node) =>
  ts.isClassElement(node) ||
  ts.isTypeElement(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isParameterPropertyDeclaration(node, node.parent);

const isPrivate = (node) => node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.PrivateKeyword);

/** The property names that the modules declare, split by who may use them, and those that they use. */
function namesIn(paths) {
  const names = { private: new Set(), internal: new Set(), public: new Set(), used: new Set() };
  for (const path of paths) {
    const visit = (node) => {
      if (node.name?.text && node.parent && isMember(node)) {
        names[isPrivate(node) ? 'private' : INTERNAL.test(path) ? 'internal' : 'public'].add(node.name.text);
      }
      if (
        ts.isPropertyAccessExpression(node) ||
        ts.isBindingElement(node) ||
        ts.isClassElement(node) ||
        ts.isObjectLiteralElement(node)
      ) {
        names.used.add((node.propertyName ?? node.name)?.text);
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  }
  return names;
}

/** Members of the language's own objects, such as `length` and `sin`. */
const BUILT_IN = [
  Object,
  Array,
  Map,
  Set,
  String,
  Number,
  Math,
  Function,
  Error,
  RegExp,
  Date,
  DataView,
  Uint8Array,
]
  .flatMap((type) => [type, type.prototype ?? {}])
  .concat(Object.getPrototypeOf(Uint8Array.prototype), { value: 0, done: 0, index: 0, groups: 0 })
  .flatMap((object) => Object.getOwnPropertyNames(object));

/** A name is shortened only if nothing public has it, no string spells it, and no other chunk can reach it. */
function namesToShorten(core, others) {
  const names = namesIn(core.moduleIds);
  const quoted = Array.from(core.code.matchAll(/["'](\w+)["']/g), ([, word]) => word);
  // A file of types alone is in no chunk.
  const files = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'));
  const declared = namesIn(files.map((name) => join('src', name))).public;
  const kept = new Set([...declared, ...quoted, ...BUILT_IN]);
  const paths = others.flatMap(({ moduleIds }) => moduleIds.filter((id) => /\.tsx?$/.test(id)));
  const elsewhere = namesIn(paths).used;
  return [...names.private, ...names.internal].filter(
    (name) => !kept.has(name) && !(names.internal.has(name) && elsewhere.has(name)),
  );
}

/** V8 keeps an exported name in a cell, and checks it at each use. So the core exports copies, and uses the originals. */
function exportCopies(code) {
  return code.replace(/^export \{ (.+) \};$/m, (_all, list) => {
    const pairs = list.split(', ').map((item) => item.split(' as '));
    const copies = pairs.map(([name]) => `const ${name}$$ = ${name};\n`).join('');
    return `${copies}export { ${pairs.map((pair) => `${pair[0]}$$ as ${pair.at(-1)}`).join(', ')} };`;
  });
}

export const compactCore = {
  name: 'compact-core',
  async generateBundle({ format }, bundle) {
    if (format !== 'es') return;
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const core = chunks.find(({ name }) => name === 'core');
    const names = namesToShorten(
      core,
      chunks.filter((chunk) => chunk !== core),
    );
    const { code } = await minify(core.code, {
      module: true,
      ecma: 2020,
      // Inlining whole functions would undo what was arranged for V8, and gzips worse.
      compress: {
        passes: 2,
        inline: 1,
        reduce_funcs: false,
        pure_getters: true,
        unsafe_arrows: true,
        unsafe_methods: true,
      },
      mangle: {
        keep_fnames: true,
        keep_classnames: true,
        properties: { builtins: true, regex: new RegExp(`^(${names.join('|')})$`) },
      },
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
    });
    core.code = exportCopies(code);
  },
};
