// Configs that lean on installed packages, none of which is run.
import { beforeAll, describe, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { app, TO_SHIM, withConfig } from './app';

beforeAll(prepareSandbox);

const [SHIM, PACKAGE] = ['app/shims/old.ts', 'app/node_modules/old'];
const REDIRECT = `config.resolver.resolveRequest = ${TO_SHIM};`;
const EXTRA = `{ resolver: { resolveRequest: ${TO_SHIM} } }`;

test.each([
  [`require('lodash').merge(config, ${EXTRA});`, SHIM],
  [`Object.assign(config, require('lodash/merge')({}, config, ${EXTRA}));`, SHIM],
  [`Object.assign(config, require('deepmerge')(config, ${EXTRA}));`, SHIM],
  [`Object.assign(config, require('some-merge')(config, ${EXTRA}));`, 'unknown'],
])('a merge by a package is made, or else unknown: %s', (statements, landing) => {
  expect(withConfig(statements).lands('old')).toBe(landing);
});

test.each([
  "require('glob').sync('shims/*.ts', { cwd: __dirname }).map((file) => path.resolve(__dirname, file))",
  "require('glob').globSync(path.join(__dirname, 'shims/**/*.{ts,js}'), { ignore: '**/other.ts' })",
  "require('fast-glob').sync(['./shims/*', '!shims/other.ts'], { absolute: true })",
])('a table can be made by %s', (files) => {
  const { lands } = withConfig(`const table = Object.fromEntries(${files}.map((file) => [path.parse(file).name, file]));
    config.resolver.resolveRequest = (context, name, platform) => context.resolveRequest(context, table[name] ?? name, platform);`);
  expect([lands('old'), lands('other')]).toEqual([SHIM, 'unresolved']);
});

describe('a condition on a value from a package', () => {
  test.each([
    `if (require('semver').lt('54.0.0', '50.0.0')) ${REDIRECT}`,
    `const { mode } = require('flags'); const on = mode; if (on !== 'old') { ${REDIRECT} }`,
    `const flags = require('flags'); try { flags.on && (config.resolver.resolveRequest = ${TO_SHIM}); } catch {}`,
    `const match = require('minimatch'); config.resolver.resolveRequest = (context, name, platform) =>
      context.resolveRequest(context, match(name, 'other-*') ? __dirname + '/shims/old' : name, platform);`,
  ])('is not guessed: %s', (statements) => {
    const { lands, bundler } = withConfig(statements);
    expect([lands('old'), lands('./index')]).toEqual(['unknown', 'app/index.js']);
    expect(bundler.findings()).toMatchObject([
      { message: expect.stringMatching(/condition in it depends on (semver|flags|minimatch)/) },
    ]);
  });

  test('is not guessed in an ES module either', () => {
    const text = `import flags from 'flags';\nexport default { resolver: flags.on ? ${EXTRA}.resolver : {} };`;
    const { lands, bundler } = app({ 'app/metro.config.mts': text });
    expect([lands('old'), bundler.findings()[0].line]).toEqual(['unknown', 2]);
  });

  test('does no harm where it is about something else', () => {
    const other =
      "const ci = require('ci-info'); if(ci.isCI&&!ci.isPR)config.maxWorkers = typeof absent === 'string' ? 1 : 2;";
    expect([withConfig(other + REDIRECT).lands('old'), withConfig(other).lands('old')]).toEqual([SHIM, PACKAGE]);
  });
});

describe('Nx', () => {
  const nx = (resolver: string) =>
    app({
      'nx.json': {},
      'tsconfig.base.json': {
        compilerOptions: { baseUrl: '.', paths: { '@org/ui': ['libs/ui/index.ts'], '@org/ui/*': ['libs/ui/*'] } },
      },
      'libs/ui/index.ts': '',
      'libs/ui/button.ts': '',
      'app/package.json': { dependencies: { 'react-native': '0.81.5', old: '1.0.0' } },
      'app/project.json': {},
      'app/index.js': null,
      'app/src/main.tsx': '',
      'app/tsconfig.json': { extends: '../tsconfig.base.json' },
      'app/metro.config.js': `module.exports = require('@nx/react-native').withNxMetro({ resolver: { ${resolver} } });`,
    });

  test("finds the entry and the workspace's libraries", () => {
    const { lands, bundler, codes } = nx('');
    expect([bundler.entries('ios'), codes()]).toEqual([['app/src/main.tsx'], []]);
    expect(['@org/ui', '@org/ui/button', 'old', 'gone'].map((name) => lands(name))).toEqual([
      'libs/ui/index.ts',
      'libs/ui/button.ts',
      PACKAGE,
      'unresolved',
    ]);
  });

  test("drops the config's own resolveRequest, and says so", () => {
    const { lands, codes } = nx(`resolveRequest: ${TO_SHIM}`);
    expect([lands('old'), codes()]).toEqual([PACKAGE, ['resolve-request-replaced']]);
  });
});
