import { beforeAll, describe, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { app, configured, EXPO_54, TO_SHIM, withConfig } from './app';

beforeAll(prepareSandbox);

const EXCLUSION_LIST = "config.resolver.blockList = require('metro-config/src/defaults/exclusionList')([/old/]);";
const PATHS = { 'app/tsconfig.json': '{ "compilerOptions": {\n"paths": {\n"old": ["./shims/old"] } } }' };

test.each([
  [
    'redirect-key-never-matches',
    'app/metro.config.js',
    3,
    () => withConfig("config.resolver.extraNodeModules['old/lib/x'] = __dirname;"),
  ],
  [
    'redirect-key-never-matches',
    'app/metro.config.js',
    3,
    () =>
      withConfig("config.resolver.extraNodeModules['@scope'] = __dirname;", {
        'a/package.json': { dependencies: { '@scope/a': '1' } },
      }),
  ],
  [
    'resolver-alias-ignored',
    'app/metro.config.js',
    3,
    () => withConfig("config.resolver.alias = { old: './shims/old' };"),
  ],
  ['setting-misplaced', 'app/metro.config.js', 3, () => withConfig('config.extraNodeModules = {};')],
  ['exclusion-list-removed', 'app/metro.config.js', 3, () => withConfig(EXCLUSION_LIST)],
  [
    'config-looks-outside',
    'app/metro.config.js',
    3,
    () => withConfig("require('fs').existsSync(path.resolve('../../sibling'));"),
  ],
  ['exotic-leftover', 'app/eas.json', 3, () => app({ 'app/eas.json': { env: { EXPO_USE_EXOTIC: '1' } } })],
  [
    'exotic-leftover',
    '.github/workflows/ci.yml',
    2,
    () => app({ '.github/workflows/ci.yml': '# EXPO_USE_EXOTIC\nEXPO_USE_EXOTIC: 1' }),
  ],
  [
    'tsconfig-paths-skipped',
    'app/tsconfig.json',
    2,
    () => app({ ...PATHS, 'app/package.json': { dependencies: { expo: '54' } } }),
  ],
  [
    'tsconfig-paths-skipped',
    'app/tsconfig.json',
    2,
    () => app({ ...PATHS, 'app/app.json': { expo: { experiments: { tsconfigPaths: false } } } }),
  ],
  ['tsconfig-paths-skipped', 'app/tsconfig.json', 3, () => app({ ...PATHS, 'app/shims/old.ts': null })],
])('%s in %s', (code, file, line, make) => {
  expect(make().bundler.findings()).toEqual([expect.objectContaining({ code, file, line, fix: expect.any(String) })]);
});

test('sound configs have none', () => {
  const metro82 = { 'app/package.json': { dependencies: { ...EXPO_54, expo: '53', 'react-native': '0.79.6' } } };
  expect(
    withConfig(`${EXCLUSION_LIST} config.resolver.extraNodeModules['@components'] = __dirname;`, metro82).codes(),
  ).toEqual([]);
  expect(app(PATHS).codes()).toEqual([]);
});

test('the fix for resolver.alias makes it work', () => {
  const alias = "config.resolver.alias = { old: __dirname + '/shims/old' };";
  const { fix } = withConfig(alias).bundler.findings()[0]!;
  expect(withConfig(`${alias}\n${fix}`).lands('old')).toBe('app/shims/old.ts');
});

test('a resolveRequest that tries everything and then throws leaves the import unresolved', () => {
  const { lands, codes } = withConfig(`config.resolver.resolveRequest = (context, name, platform) => {
    try { return context.resolveRequest(context, name, platform); } catch {}
    try { return { type: 'sourceFile', filePath: require.resolve(name) }; } catch {}
    throw new Error('No ' + name);
  };`);
  expect([lands('../../gone', 'app/a/b/c.js'), lands('old'), codes()]).toEqual([
    'unresolved',
    'app/node_modules/old',
    [],
  ]);
});

describe('a config that fails', () => {
  test.each([
    ['config-stopped', 'for (;;);'],
    ['config-stopped', "require('child_process').execSync('SECRET');"],
    ['config-failed', "throw new Error('SECRET');"],
    ['config-failed', 'const SECRET = ;'],
    ['config-failed', "require('./SECRET');"],
  ])('gives %s for %s, and the sources can still be walked', (code, statements) => {
    const { bundler, lands, codes } = withConfig(statements, {
      'shared/a.js': '',
      'app/tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    });
    expect([codes(), bundler.entries('ios')]).toEqual([[code], ['app/index.js']]);
    expect([lands('../shared/a'), lands('@/shims/old'), lands('old'), lands('gone')]).toEqual([
      'shared/a.js',
      'app/shims/old.ts',
      'unknown',
      'unknown',
    ]);
    expect(bundler.unreadable).toContain('app/metro.config.js');
    expect(
      JSON.stringify([bundler.findings(), bundler.unreadable, bundler.explain('app/index.js', 'old', 'ios')]),
    ).not.toContain('SECRET');
  });

  test('a Babel config counts too', () => {
    const { lands, bundler } = app({ 'app/babel.config.js': '\nnull.x;' });
    expect([lands('old'), bundler.findings()]).toMatchObject([
      'unknown',
      [{ code: 'config-failed', file: 'app/babel.config.js', line: 2 }],
    ]);
  });

  test.each([
    ['a resolveRequest that loops', 'config.resolver.resolveRequest = () => { for (;;); };', 'old'],
    [
      'a resolveRequest that calls out',
      "config.resolver.resolveRequest = () => fetch('http://shimboard.invalid');",
      'old',
    ],
    ['a Proxy that loops', 'config.resolver.extraNodeModules = new Proxy({}, { get() { for (;;); } });', 'gone'],
    ['a blockList that backtracks', String.raw`config.resolver.blockList = /^(.+)+(.*)*\0/;`, 'old'],
  ])('%s is stopped when it is called', (_, statements, specifier) => {
    const { lands, codes } = withConfig(statements);
    expect([lands(specifier), lands(`${specifier}/deep`), codes()]).toEqual(['unknown', 'unknown', ['config-stopped']]);
    expect(lands('./shims/old')).toBe('app/shims/old.ts');
  });

  test.each([
    ['a regular expression', "/^(a+)+$/.test('a'.repeat(60) + 'b')"],
    ['a search of an array', 'Array.prototype.lastIndexOf.call({ length: 2 ** 53 - 1 }, 1)'],
  ])('%s that never ends is stopped in any call, however late', async (_, endless) => {
    await prepareSandbox();
    const { lands, codes } = withConfig(`config.resolver.resolveRequest = (context, name, platform) => {
      if (name === 'old/late') ${endless};
      return context.resolveRequest(context, name, platform);
    };`);
    for (let call = 0; call < 100; call++) expect(lands(`old/early${call}`)).toBe('app/node_modules/old');
    expect([lands('old/late'), codes()]).toEqual(['unknown', ['config-stopped']]);
  });

  test('a config that wrecks the engine spares the config of another app', () => {
    const sound = app({ 'app/metro.config.js': configured(`config.resolver.resolveRequest = ${TO_SHIM};`) });
    expect(withConfig('const all = []; for (;;) all.push(new ArrayBuffer(2e7));').codes()).toEqual(['config-stopped']);
    expect([sound.lands('old'), sound.codes()]).toEqual(['app/shims/old.ts', []]);
  });
});
