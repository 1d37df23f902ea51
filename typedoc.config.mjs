// `npm run reference`: the API reference, from the declarations that the last build made.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Converter, LiteralType, ReflectionKind, UnionType } from 'typedoc';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({ name: `gridfix${path.slice(1)}`, file: target.import.types }));

/** Names each module as a program imports it. */
function nameModules({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) {
      module.name = entries.find(({ file }) => basename(file, '.d.ts') === module.name).name;
    }
  });
}

/** Shows a type such as `(typeof CODES)[number]` as the words that it stands for. */
function spellOutChoices({ converter }) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, declaration) => {
    if (declaration.kind !== ReflectionKind.TypeAlias) return;
    const { types } = context.checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(declaration));
    if (types?.every((type) => type.isStringLiteral())) {
      declaration.type = new UnionType(types.map(({ value }) => new LiteralType(value)));
    }
  });
}

export default {
  entryPoints: entries.map(({ file }) => file),
  tsconfig: 'scripts/tsconfig.reference.json',
  plugin: [nameModules, spellOutChoices],
  out: 'reference',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  sortEntryPoints: false,
  // test/declarations.test.ts holds that every type in a signature is exported.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
