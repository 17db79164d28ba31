import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const prisma = {
  group: ['@prisma/*', 'libsql', '@libsql/*', '@/lib/store/generated/*', '@/lib/store/database/*'],
  message: 'Only lib/store touches Prisma or SQL.',
};
const framework = {
  group: ['next', 'next/*', 'react', '@/app/*', '@/cli/*', '@/workers/*'],
  message: 'lib knows nothing of its callers.',
};

/** Every folder of lib, in the order of docs/architecture.md. A folder may import only those before it. */
const folders = [
  'input',
  'versions',
  'status',
  'repo',
  'source',
  'sandbox',
  'catalog',
  'install',
  'expo-config',
  'metro',
  'contract',
  'native',
  'scan',
  'shim',
  'init',
  'carry',
  'gate',
  'reports',
  'progress',
  'team',
  'sample',
  'access',
  'store',
  'auth',
  'server',
];

const unlisted = readdirSync(new URL('lib', import.meta.url)).filter(
  (name) => name[0] !== '.' && !folders.includes(name),
);
if (unlisted.length > 0) throw new Error(`Give lib/${unlisted[0]} its place among the folders in eslint.config.js`);

const hostGlobals = Object.keys({ ...globals.node, ...globals.browser });
const withoutGlobals = Object.fromEntries(hostGlobals.map((name) => [name, 'off']));

const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const borders = folders.flatMap((folder, index) => {
  const later = folders.slice(index + 1);
  const message = 'Data moves one way: see docs/architecture.md.';
  const byAlias = { group: later.map((each) => `@/lib/${each}/*`), message };
  const common = [framework, ...(folder === 'store' ? [] : [prisma]), ...(later.length > 0 ? [byAlias] : [])];
  // A relative import may climb as far as its own folder of lib, and no further.
  return [0, 1, 2, 3].map((depth) => {
    const climbing = { regex: `^(?:\\.\\./){${depth + 1}}`, message: 'Cross folders through the @/ alias.' };
    return restrict([`lib/${folder}/${'*/'.repeat(depth)}*`], [...common, climbing]);
  });
});

export default ts.config(
  { ignores: ['.next/', 'dist/', '.bench/', 'lib/store/generated/', 'tests/fixtures/', 'next-env.d.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    // This runs in QuickJS, which has only the language's own globals and those that the host adds.
    files: ['lib/**/guest/*.js'],
    languageOptions: {
      globals: { ...withoutGlobals, process: 'readonly', rawHost: 'readonly', compile: 'readonly', setup: 'readonly' },
    },
  },
  {
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['{app,cli,lib,workers,scripts}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['app/**'], ...reactHooks.configs.flat.recommended },
  restrict(['{app,cli,workers}/**'], [prisma]),
  ...borders,
);
