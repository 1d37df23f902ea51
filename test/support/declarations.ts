// The built declarations of every entry point, as TypeScript sees them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './command';

const entryPoints = (root = ROOT) =>
  Object.entries(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
    .filter(([, target]) => target.import)
    .map(([path, target]) => ({ name: `gridfix${path.slice(1)}`, target }));

const createProgram = (files) =>
  ts.createProgram(files, {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  });

/** @param condition `import` or `require`. */
export function readDeclarations(condition, root = ROOT) {
  const fileOf = ({ target }) => join(root, target[condition].types);
  const program = createProgram(entryPoints(root).map(fileOf));
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const entries = entryPoints(root).map((entry) => {
    const file = program.getSourceFile(fileOf(entry));
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((alias) => ({
      name: alias.name,
      symbol: resolve(alias),
      isValue:
        (resolve(alias).flags & ts.SymbolFlags.Value) !== 0 &&
        !alias.declarations.some(ts.isTypeOnlyExportDeclaration),
    }));
    return { ...entry, exports };
  });
  return { program, checker, resolve, entries };
}
