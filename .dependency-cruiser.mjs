// What each folder may import, types included. docs/architecture.md has the same table in words.

const PARTS = {
  core: '^src/(?!(link|formats|field)/|spelling)',
  spelling: '^src/spelling\\.ts$',
  link: '^src/link/',
  formats: '^src/formats/',
  field: '^src/field/',
  clock: '^device/clock\\.ts$',
  node: '^device/node/',
  browser: '^device/browser/',
  page: '^device/page/',
  cli: '^device/cli/',
};

const PORTABLE = ['core', 'spelling', 'link', 'formats', 'field'];
const MAY_IMPORT = {
  core: [],
  spelling: [],
  link: ['core', 'spelling'],
  formats: ['core', 'spelling'],
  field: PORTABLE,
  clock: ['core'],
  node: [...PORTABLE, 'clock'],
  browser: [...PORTABLE, 'clock'],
  page: [...PORTABLE, 'clock', 'browser'],
  cli: [...PORTABLE, 'clock', 'node'],
};

const PRODUCT = '^(src|device)/';
const PACKAGES = 'node_modules/';

const rule = (name, from, to, more = {}) => ({ name, severity: 'error', from, to, ...more });

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([part, allowed]) =>
      rule(
        `wrong-way-from-${part}`,
        { path: PARTS[part] },
        {
          pathNot: [part, ...allowed].map((name) => PARTS[name]).concat(PACKAGES),
          dependencyTypesNot: ['core'],
        },
      ),
    ),
    rule('folder-without-a-rule', { path: PRODUCT, pathNot: Object.values(PARTS) }, {}),
    rule('package-in-the-core', { path: PARTS.core }, { path: PACKAGES }),
    rule(
      'node-module-outside-node',
      { path: PRODUCT, pathNot: [PARTS.node, PARTS.cli] },
      { dependencyTypes: ['core'] },
    ),
    rule('options-outside-the-command', { pathNot: PARTS.cli }, { path: `${PACKAGES}commander/` }),
    rule('circle-of-files', { path: PRODUCT }, { circular: true }),
    rule('circle-of-folders', { path: PRODUCT }, { circular: true }, { scope: 'folder' }),
  ],
  options: {
    doNotFollow: { path: PACKAGES },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
