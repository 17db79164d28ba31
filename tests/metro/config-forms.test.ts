import { beforeAll, describe, expect, test } from 'vitest';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { app, APP, EXPO_54, TO_SHIM, withConfig } from './app';

beforeAll(prepareSandbox);

const SHIM = 'app/shims/old.ts';
const CONFIG = `{ resolver: { resolveRequest: ${TO_SHIM} } }`;
const ESM_DIRNAME = `import path from 'node:path';
import { fileURLToPath } from 'node:url';
const __dirname = path.dirname(fileURLToPath(import.meta.url));`;
const FALLBACK = { resolver: { extraNodeModules: { gone: './shims/old' } } };

describe('forms', () => {
  test.each([
    ['an object', 'metro.config.js', `module.exports = ${CONFIG};`],
    [
      'sloppy mode',
      'metro.config.cjs',
      `undeclared = 010; with ({}) {} exports.resolver = ${CONFIG}.resolver; return;`,
    ],
    ['a promise', 'metro.config.js', `module.exports = new Promise((done) => setTimeout(done, 50, ${CONFIG}));`],
    [
      'a function of the defaults',
      'metro.config.js',
      `module.exports = (base) => base.resolver.sourceExts.includes('ts') && ${CONFIG};`,
    ],
    [
      'awaited defaults',
      'metro.config.js',
      `module.exports = (async () => { await require('metro-config').getDefaultConfig(); return ${CONFIG}; })();`,
    ],
    [
      'mergeConfig',
      'metro.config.js',
      `const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
      module.exports = mergeConfig(getDefaultConfig(__dirname), ${CONFIG}, { resolver: { sourceExts: ['ts'] } });`,
    ],
    ['an ES module', 'metro.config.mjs', `${ESM_DIRNAME}\nawait null;\nexport default ${CONFIG};`],
    [
      'an ES module named .js',
      'metro.config.js',
      `${ESM_DIRNAME}\nimport { getDefaultConfig } from 'expo/metro-config.js';
      export default { ...getDefaultConfig(__dirname), ...${CONFIG} };`,
    ],
    [
      'TypeScript',
      'metro.config.ts',
      `import type { MetroConfig } from 'metro-config';\nexport default ${CONFIG} satisfies MetroConfig;`,
    ],
    ['.config/', '.config/metro.cts', `module.exports = ((__dirname: string) => (${CONFIG}))(process.cwd());`],
    ['a byte order mark and CRLF', 'metro.config.js', `\uFEFF#!/usr/bin/env node\r\nmodule.exports = ${CONFIG};\r\n`],
    ['UTF-16', 'metro.config.js', Buffer.from(`\uFEFFmodule.exports = ${CONFIG};`, 'utf16le')],
    [
      "metro-resolver's own function",
      'metro.config.js',
      `const { resolve } = require('metro-resolver');
      exports.resolver = { resolveRequest: ({ resolveRequest, ...rest }, name, platform) => resolve(rest, name === 'old' ? './shims/old' : name, platform) };`,
    ],
  ])('%s', (_, file, text) => {
    const { lands, codes } = app({ [`app/${file}`]: text });
    expect([lands('old'), lands('react-native'), codes()]).toEqual([SHIM, 'app/node_modules/react-native', []]);
  });

  test.each([
    ['metro.config.json', { 'app/metro.config.json': FALLBACK }],
    ['package.json', { 'app/package.json': { dependencies: EXPO_54, metro: FALLBACK } }],
    ['a parent folder', { 'metro.config.json': FALLBACK }],
  ])('data in %s', (_, files) => expect(app(files).lands('gone')).toBe(SHIM));

  test('.js comes before other names', () => {
    expect(
      app({ 'app/metro.config.js': 'module.exports = {};', 'app/metro.config.json': FALLBACK }).lands('gone'),
    ).toBe('unresolved');
  });

  test('Metro 0.82 passes over a TypeScript config, and a finding says so', () => {
    const { lands, codes } = app({
      'app/package.json': { dependencies: { expo: '53.0.0', 'react-native': '0.79.6', old: '1' } },
      'app/metro.config.ts': `export default ${CONFIG};`,
    });
    expect([lands('old'), codes()]).toEqual(['app/node_modules/old', ['config-ignored']]);
  });

  test('rn-cli.config.js in an old app', () => {
    const { lands } = app({
      'app/package.json': { dependencies: { 'react-native': '0.55.4', old: '1' } },
      'app/rn-cli.config.js': `module.exports = { extraNodeModules: { old: __dirname + '/shims/old' }, getSourceExts: () => ['ts'],
        getBlacklistRE: () => require('metro/src/blacklist')([/node_modules\\/old\\/.*/]) };`,
    });
    expect(lands('old')).toBe(SHIM);
  });
});

describe('what a config reads', () => {
  test('local modules, data files and folder listings', () => {
    const { lands } = withConfig(
      `const fs = require('fs');
      const listed = fs.readdirSync(path.join(__dirname, 'shims'), { withFileTypes: true }).filter((entry) => entry.isFile());
      config.resolver.extraNodeModules = {
        ...Object.fromEntries(listed.map(({ name }) => ['listed-' + path.parse(name).name, path.resolve('shims', name)])),
        ...require('../tools'),
        [fs.readFileSync(path.join(__dirname, 'name.txt'), 'utf8').trim()]: require.resolve('./shims/old.ts'),
      };`,
      {
        'tools/index.js': "exports[require('./names.json')[0]] = __dirname + '/../app/shims/old';",
        'tools/names.json': ['required'],
        'app/name.txt': 'read\n',
      },
    );
    expect(['listed-old', 'required', 'read'].map((name) => lands(name))).toEqual([SHIM, SHIM, SHIM]);
  });

  test('a node_modules that is not on disk lists the declared packages', () => {
    const { lands } = withConfig(
      `const list = (folder) => require('fs').readdirSync(path.resolve('../legacy/node_modules', folder));
      config.resolver.extraNodeModules = { [[...list('.'), ...list('@scope')].join('-').slice(1)]: __dirname + '/shims/old' };`,
      { 'legacy/package.json': { dependencies: { b: '1', '@scope/a': '1' } } },
    );
    expect(lands('scope-b-a')).toBe(SHIM);
  });

  test('a workspace package is run like any local module', () => {
    const { lands, codes } = app({
      'package.json': { workspaces: ['app', 'tools/*'] },
      'tools/metro/package.json': { name: '@repo/metro', exports: { '.': { require: './main.js' } } },
      'tools/metro/main.js': `module.exports = (__dirname) => (${CONFIG});`,
      'app/metro.config.js': "module.exports = require('@repo/metro')(__dirname);",
    });
    expect([lands('old'), codes()]).toEqual([SHIM, []]);
  });

  test('a test for an installed package gets the true answer', () => {
    const { lands } =
      withConfig(`const has = (name) => { try { return !!require.resolve(name); } catch { return false; } };
      config.resolver.extraNodeModules = { [has('old') + '-' + has('absent')]: __dirname + '/shims/old' };`);
    expect(lands('true-false')).toBe(SHIM);
  });

  test("the environment is a release build's, and variables that were asked for are named", () => {
    const { lands, bundler } = withConfig(
      `if (process.env.NODE_ENV === 'production' && !process.env.PATH) config.resolver.resolveRequest = ${TO_SHIM};`,
    );
    expect(lands('old')).toBe(SHIM);
    expect(bundler.findings()).toMatchObject([
      { code: 'config-reads-environment', message: expect.stringContaining('PATH'), line: 3 },
    ]);
  });
});

describe('packages that are not run', () => {
  test('wrappers pass the config through and are named', () => {
    const { lands, bundler } = app({
      'app/metro.config.js': `const { getSentryExpoConfig } = require('@sentry/react-native/metro');
        const { withNativeWind } = require('nativewind/metro');
        const config = getSentryExpoConfig(__dirname);
        config.resolver.resolveRequest = ${TO_SHIM};
        module.exports = require('curried')({ on: true })({ theme: 1 }, withNativeWind(config, { input: './global.css' }));`,
    });
    expect(lands('old')).toBe(SHIM);
    expect(bundler.findings().map(({ code, severity, line }) => [code, severity, line])).toEqual(
      [1, 2, 5].map((line) => ['config-wrapper', 'info', line]),
    );
  });

  test.each([
    ['a target', "config.resolver.extraNodeModules = { gone: path.resolve(require('tool').root, '..', 'x') };", 'gone'],
    ['a spread table', "config.resolver.extraNodeModules = { ...require('tool') };", 'gone'],
    ['a whole table', "config.resolver.extraNodeModules = require('tool');", 'gone'],
    ['a search path', "config.resolver.nodeModulesPaths = [require('tool').modules];", 'gone'],
    ['a blockList', "config.resolver.blockList = [new RegExp(require('tool').source)];", 'old'],
    ['a result', "config.resolver.resolveRequest = (c, name, p) => require('tool').resolve(c, name, p);", 'old'],
    ['the resolver function', "config.resolver.resolveRequest = require('tool')();", 'old'],
    ['the resolver section', "config.resolver = require('tool').resolver;", 'old'],
  ])('%s from one makes the landing unknown', (_, statements, specifier) => {
    const { bundler } = withConfig(statements);
    expect(bundler.resolve('app/index.js', specifier, 'ios')).toMatchObject({
      kind: 'unknown',
      because: expect.stringContaining('tool'),
    });
  });

  test('an unknown value spoils only what is built on it', () => {
    const { lands } = withConfig(`config.transformer = { ...config.transformer, ...require('tool') };
      config.resolver.sourceExts = [...require('tool').extensions];
      config.resolver.extraNodeModules = { ...require('tool'), gone: __dirname + '/shims/old' };`);
    expect([lands('gone'), lands('old')]).toEqual([SHIM, 'app/node_modules/old']);
  });

  test('unknown watch folders leave open whether a copy outside the app wins', () => {
    const { lands } = withConfig("config.watchFolders = require('tool').folders();", {
      'legacy/package.json': APP['app/package.json']!,
      'legacy/a.js': '',
    });
    expect([lands('../legacy/a'), lands('old', 'legacy/a.js'), lands('old')]).toEqual([
      'legacy/a.js',
      'unknown',
      'app/node_modules/old',
    ]);
  });
});

describe('Babel configs', () => {
  const alias = (value: string, more = '') => `['module-resolver', { alias: { old: ${value} }, ${more} }]`;
  const plugin = alias("'./shims/old'");
  test.each([
    ['babel.config.mjs', `export default { plugins: [${plugin}] };`],
    ['.babelrc', `{ // JSON5\n plugins: [${plugin},] }`],
    ['babel.config.js', `module.exports = (api) => ({ plugins: api.env('production') ? [${plugin}] : [] });`],
    [
      'babel.config.js',
      `exports.plugins = [${alias("'./nowhere'")}]; exports.env = { production: { plugins: [${plugin}] } };`,
    ],
    ['babel.config.js', `exports.overrides = [{ test: (file) => file.endsWith('index.js'), plugins: [${plugin}] }];`],
    ['babel.config.js', `exports.presets = [() => ({ plugins: [${plugin}] })];`],
    ['babel.config.js', `exports.plugins = [${alias("([name]) => './shims/' + name")}];`],
    ['babel.config.js', `exports.plugins = [${alias("['./nowhere', './shims/old.ts']")}];`],
    ['babel.config.js', `exports.plugins = [${alias("'./old'", "cwd: __dirname + '/shims'")}];`],
    [
      'babel.config.js',
      "exports.plugins = [[require.resolve('babel-plugin-module-resolver'), { root: ['./sh*'], extensions: ['.ts'] }]];",
    ],
    [
      'babel.config.js',
      `const { resolvePath } = require('babel-plugin-module-resolver');
      exports.plugins = [['module-resolver', { alias: { '@': './shims' }, resolvePath: (name, file, options) => resolvePath('@/' + name, file, options) }]];`,
    ],
    [
      'package.json',
      JSON.stringify({
        dependencies: EXPO_54,
        babel: { plugins: [['module-resolver', { alias: { old: './shims/old' } }]] },
      }),
    ],
  ])('%s: %s', (file, text) => {
    const { lands, redirects } = app({ [`app/${file}`]: text });
    expect(lands('old')).toBe(SHIM);
    expect(redirects('old')).toEqual([expect.stringMatching(/^babel-alias app\/shims\/old/)]);
  });

  test('a config can differ by platform, and extend another', () => {
    const { lands } = app({
      'app/babel.config.js':
        "module.exports = (api) => (api.caller((caller) => caller.platform) === 'ios' ? { extends: '../base.js' } : {});",
      'base.js': `exports.plugins = [${plugin}];`,
    });
    expect([lands('old'), lands('old', 'app/index.js', 'android')]).toEqual([SHIM, 'app/node_modules/old']);
  });

  test('root-import and dotenv are followed, and other rewriting plugins are named', () => {
    const { lands, codes } = app({
      'app/babel.config.js':
        "exports.plugins = [['root-import', { rootPathSuffix: 'shims' }], 'module:react-native-dotenv', 'transform-rename-import'];",
    });
    expect([lands('~/old'), lands('@env'), codes()]).toEqual([SHIM, 'empty', ['babel-plugin-not-followed']]);
  });
});
