import { expect, test } from 'vitest';
import { inspect, manifest, needs } from './inspect';

const plugin = (mods: string[], comment = '') =>
  `${comment}\nconst p = require('expo/config-plugins');\nmodule.exports = (c) => {${mods.map((mod) => `c = p.${mod}(c, (x) => x); // change the file now\n`).join('')} return c };`;

test('plugins are sorted into kinds and checked', () => {
  const { plugins, findings } = inspect({
    'package.json': manifest({ 'expo-camera': '*', '@org/maps': '*' }),
    'app.json': {
      expo: {
        plugins: [
          'expo-camera',
          ['@org/maps/expo', {}],
          'gone',
          './plugins/good',
          './plugins/all.js',
          './plugins/lost',
        ],
      },
    },
    'plugins/good.js': plugin(['withInfoPlist'], '// The payment SDK crashes without this key.'),
    'plugins/all.js': plugin(
      ['withInfoPlist', 'withPodfile', 'withMainActivity', 'withDangerousMod'],
      "/** @type {import('x').Plugin} */\n// eslint-disable-next-line no-undef\nconst gradle = `// Added by a plugin`;",
    ),
  });
  expect(plugins.map(({ kind }) => kind)).toEqual(['official', 'community', 'community', 'local', 'local', 'local']);
  expect(findings.map(({ code, file }) => `${code} ${file}`)).toEqual([
    'plugin-not-installed app.json',
    'plugin-undocumented plugins/all.js',
    'plugin-too-broad plugins/all.js',
    'plugin-file-missing app.json',
  ]);
});

test('plugins come from a dynamic config on top of app.json, with none of its values', () => {
  const report = inspect({
    'package.json': manifest({ 'expo-camera': '*' }),
    'app.json': { expo: { plugins: ['expo-font'] } },
    'keys.js': plugin(['withInfoPlist']),
    'app.config.ts': `import withKeys from './keys';
      const withInline = (c: object) => c;
      export default ({ config }: any) => ({ ...config, extra: { key: 'hunter2' }, plugins: [
        ...config.plugins, ['expo-' + 'camera', { token: 'hunter2' }], false && 'no', withInline,
      ] });`,
  });
  expect(report.plugins.map(({ name }) => name)).toEqual(['expo-font', 'expo-camera', './keys', 'withInline']);
  expect(report.plugins[0]!.listedIn.file).toBe('app.json');
  expect(JSON.stringify(report)).not.toContain('hunter2');
});

test('a function imported from a file is listed once, and a comment in the config explains it', () => {
  const { plugins } = inspect({
    'keys.js': plugin(['withInfoPlist']),
    'app.config.js': `// The payment SDK crashes without these keys.\nconst withKeys = require('./keys');\nmodule.exports = { plugins: [withKeys] };`,
  });
  expect(plugins).toMatchObject([{ name: './keys', source: { documented: true } }]);
});

test('a package that lacks its plugin is told apart from one that may have it', () => {
  const { pluginNeeds, findings } = inspect(
    {
      'package.json': manifest({ '@plugins/b': '*' }),
      'app.config.js': `module.exports = { plugins: ['@plugins/b', process.env.PROD && 'c/plugin' /* 'a' */] }`,
    },
    {
      packages: [
        needs('a'),
        needs('b', '@plugins/b'),
        needs('c'),
        { ...needs('d'), inExpoApp: false },
        { ...needs('e'), configPlugin: null },
      ],
    },
  );
  expect(pluginNeeds.map(({ state }) => state)).toEqual(['missing', 'listed', 'indirect', 'later']);
  expect(findings).toMatchObject([
    { code: 'plugin-missing', package: 'a', fix: '// Add to the "plugins" list:\n"a",' },
  ]);
});

test.each([
  [
    'app.config.js',
    `if (!process.env.KEY) throw new Error('hunter2');\nmodule.exports = { plugins: [['expo-font', {}]] }`,
    ['expo-font'],
  ],
  ['app.config.js', `module.exports = {`, []],
  ['app.json', '{"expo": ', []],
])('an unreadable %s is a finding, and no reason to call a plugin missing', (file, text, names) => {
  const report = inspect({ [file]: text }, { packages: [needs('a')] });
  expect(report.codes).toEqual(['app-config-unreadable']);
  expect(report.plugins.map(({ name }) => name)).toEqual(names);
  expect(report.pluginNeeds[0]!.state).toBe('unknown');
  expect(JSON.stringify(report)).not.toContain('hunter2');
});

test('a config wrapped by a package keeps its plugins', () => {
  const { plugins, config } = inspect({
    'package.json': manifest({ '@sentry/react-native': '*' }),
    'app.config.js': `import { withSentry } from '@sentry/react-native/expo';\nexport default withSentry({ plugins: ['expo-font'] }, {});`,
  });
  expect(config!.unreadable).toBeNull();
  expect(plugins.map(({ name }) => name)).toEqual(['expo-font', '@sentry/react-native/expo']);
});

test('a missing plugin is only a note while both projects are in git', () => {
  const severity = (files: Record<string, string>) =>
    inspect(files, { packages: [needs('a')] }).findings.find(({ code }) => code === 'plugin-missing')!.severity;
  expect(severity({ 'ios/Podfile': '', 'android/build.gradle': '' })).toBe('info');
  expect(severity({ 'ios/Podfile': '' })).toBe('warning');
});
