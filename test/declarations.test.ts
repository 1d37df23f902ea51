// The declarations of every entry point tell the truth.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { ROOT } from './support/command';
import { readDeclarations } from './support/declarations';

const load = {
  import: (path) => import(path),
  require: createRequire(import.meta.url),
};

describe.for(['import', 'require'])('through %s', (condition) => {
  const { program, checker, resolve, entries } = readDeclarations(condition);
  const isOurs = (file) => file.fileName.startsWith(join(ROOT, 'dist'));

  test.for(entries)('$name declares as values just what it exports', async ({ target, exports }) => {
    const values = Object.keys(await load[condition](join(ROOT, target[condition].default)));
    const declared = exports.filter(({ isValue }) => isValue).map(({ name }) => name);
    expect(declared.sort()).toEqual(values.sort());
  });

  test('every type that a public signature names can be imported', () => {
    const exported = new Set(entries.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)));
    const hidden = new Set();
    const visit = (node, user) => {
      const name = ts.isTypeReferenceNode(node)
        ? node.typeName
        : ts.isExpressionWithTypeArguments(node) && node.expression;
      const symbol = name && resolve(checker.getSymbolAtLocation(name));
      const isNamedType = symbol && !(symbol.flags & ts.SymbolFlags.TypeParameter);
      if (isNamedType && isOurs(symbol.declarations[0].getSourceFile()) && !exported.has(symbol)) {
        hidden.add(`${symbol.name}, in ${user}`);
      }
      ts.forEachChild(node, (child) => visit(child, user));
    };
    for (const { name, declarations } of exported) declarations.forEach((node) => visit(node, name));
    expect([...hidden]).toEqual([]);
  });

  test('the declarations compile', () => {
    const faults = program
      .getSourceFiles()
      .filter(isOurs)
      .flatMap((file) => program.getSemanticDiagnostics(file));
    expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
  });
});

test('the ES build shortens no property that a declaration names', () => {
  function wordsIn(folder, pattern, words) {
    const files = readdirSync(join(ROOT, 'dist', folder)).filter((name) => pattern.test(name));
    const text = files.map((name) => readFileSync(join(ROOT, 'dist', folder, name), 'utf8')).join('\n');
    return new Set(text.match(words));
  }
  const declared = wordsIn('esm', /\.d\.ts$/, /(?<=^ +(readonly )?)\w+(?=\??[:(])/gm);
  const inFull = wordsIn('cjs', /^core-.*\.cjs$/, /(?<=\w\.)\w+|(?<=\(\{ |const \{ )\w+/g);
  const inShort = wordsIn('esm', /^core-.*\.js$/, /(?<=\w\??\.|[)\]]\??\.)\w+|(?<=[{,]\s*)\w+(?=:)/g);
  const properties = [...declared].filter((name) => inFull.has(name));
  expect(properties).toContain('vertices');
  expect(properties.filter((name) => !inShort.has(name))).toEqual([]);
});
