import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A navigation flows down this list. A folder imports only from the rows above its own.
const folderOrder = [
  ['diagnostics'],
  ['routing'],
  ['head'],
  ['dispatch'],
  ['view'],
  ['browser'],
  ['menus', 'forms', 'laminas', 'devtools'],
  ['server'],
  ['testing', 'vite'],
];
const withoutDom = ['diagnostics', 'routing', 'head', 'dispatch', 'laminas'];

const folderRules = folderOrder.flatMap((row, index) =>
  row.map((folder) => {
    const later = folderOrder
      .slice(index)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      {
        regex: `^(\\.\\./)+(${[...later, 'index\\.js'].join('|')})(/|$)|^lit-route-stack`,
        message: `src/${folder} may import only from the folders above it: see docs/architecture.md.`,
      },
    ];
    const rules = { 'no-restricted-imports': ['error', { patterns }] };
    if (withoutDom.includes(folder)) {
      patterns.push({ regex: '^lit(/|$)', message: `src/${folder} works without Lit.` });
      rules['no-restricted-globals'] = ['error', 'window', 'document', 'location', 'history', 'navigator'];
    }
    return { files: [`src/${folder}/**/*.ts`], ignores: ['**/*.test.ts'], rules };
  }),
);

export default typescript.config(
  { ignores: ['**/dist', 'demo-dist', 'e2e-dist', 'test-results', 'playwright-report', '.scratch'] },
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
  folderRules,
);
