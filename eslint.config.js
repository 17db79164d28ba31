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
const climbing = { group: ['../../*'], message: 'Cross folders through the @/ alias, so that borders can be checked.' };

/** The analysis, lowest layer first. A folder may import the layers before its own. */
const analysis = [
  ['input'],
  ['repo', 'status'],
  ['source', 'sandbox', 'catalog'],
  ['install'],
  ['metro', 'native', 'contract'],
  ['scan', 'reports'],
  ['gate', 'shim', 'sample'],
  ['init', 'carry'],
];
const serverSide = ['store', 'auth', 'server'];

const hostGlobals = Object.keys({ ...globals.node, ...globals.browser });
const withoutGlobals = Object.fromEntries(hostGlobals.map((name) => [name, 'off']));

const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const analysisBorders = analysis.flatMap((layer, index) => {
  const above = [...analysis.slice(index + 1).flat(), ...serverSide];
  const upwards = {
    group: above.flatMap((folder) => [`@/lib/${folder}/*`, `../${folder}/*`]),
    message: 'Data moves one way: see docs/architecture.md.',
  };
  return layer.map((folder) => restrict([`lib/${folder}/**`], [prisma, framework, climbing, upwards]));
});

export default ts.config(
  { ignores: ['.next/', 'dist/', '.bench/', 'lib/store/generated/', 'tests/fixtures/', 'next-env.d.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    // This runs in QuickJS, which has only the language's own globals and those that the host adds.
    files: ['lib/**/guest/*.js'],
    languageOptions: { globals: { ...withoutGlobals, rawHost: 'readonly', compile: 'readonly', setup: 'readonly' } },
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
  { files: ['app/**'], ...reactHooks.configs.flat.recommended },
  restrict(['{app,cli,workers}/**'], [prisma]),
  restrict(['lib/**'], [prisma, framework, climbing]),
  restrict(['lib/store/**'], [framework]),
  ...analysisBorders,
);
