import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const NOT_PORTABLE = [
  'Buffer',
  'process',
  'require',
  'setTimeout',
  'setInterval',
  'setImmediate',
  'performance',
  'fetch',
];
const PASS_IT_IN = 'src/ is portable: the host passes in the clock, the storage and the links.';

export default defineConfig(
  { ignores: ['dist', 'release', 'reference'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['examples/web-app/*.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['{src,device}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // The types cannot keep these out: browsers have timers too, and a package's types may bring Node's along.
    files: ['src/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', ...NOT_PORTABLE.map((name) => ({ name, message: PASS_IT_IN }))],
      'no-restricted-properties': ['error', { object: 'Date', property: 'now', message: PASS_IT_IN }],
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name="Date"][arguments.length=0]', message: PASS_IT_IN },
      ],
    },
  },
);
