import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/import-rules.js';

// A navigation flows down this list. A folder imports only from the rows above its own.
const folderOrder = [
  ['diagnostics'],
  ['routing'],
  ['head'],
  ['dispatch'],
  ['view'],
  ['pipeline'],
  ['browser'],
  ['data'],
  ['menus', 'forms', 'history', 'hydrate', 'laminas', 'vaadin', 'devtools'],
  ['server'],
  ['testing', 'vite', 'cli'],
];
const withoutDom = ['diagnostics', 'routing', 'head', 'dispatch', 'laminas'];

const ownPackage = { regex: '^lit-route-stack', message: 'Inside src, import files by their relative path.' };

const layoutRules = [
  { files: ['src/**/*.ts'], plugins: { imports }, rules: { 'imports/no-circle': 'error' } },
  {
    files: ['src/*/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'imports/folder-order': ['error', folderOrder],
      'no-restricted-imports': ['error', { patterns: [ownPackage] }],
    },
  },
  {
    files: withoutDom.map((folder) => `src/${folder}/**/*.ts`),
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [ownPackage, { regex: '^lit(/|$)', message: 'This folder works without Lit.' }] },
      ],
      'no-restricted-globals': ['error', 'window', 'document', 'location', 'history', 'navigator'],
    },
  },
];

export default typescript.config(
  { ignores: ['**/dist', 'demo-dist', 'e2e-dist', 'test-results', 'playwright-report', '.scratch', 'site/.generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'no-eval': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-new-func': 'error',
      // Users fill the empty interfaces by declaration merging.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  // A type test declares a value in order to check its type.
  { files: ['test/types/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  layoutRules,
);
