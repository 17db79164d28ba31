// A random monorepo: an app, a legacy app, shared code, a library and shims.
import { posix } from 'node:path';
import type { Cli } from '@/lib/metro/config/toolchain';
import { babelFiles, metroFiles, tsconfigFiles } from './configs';
import { Random } from './random';

export const APP = 'app';
export const PACKAGES = ['native-a', 'native-b', '@scope/native-c', 'react-native-vector-icons'];

export interface Generated {
  files: Record<string, string>;
  /** What an install adds: files, and links to folders. */
  installed: Record<string, string>;
  links: Record<string, string>;
  importers: string[];
  specifiers: string[];
}

const VARIANTS = [
  '.js',
  '.ts',
  '.tsx',
  '.ios.js',
  '.ios.ts',
  '.android.js',
  '.android.tsx',
  '.native.js',
  '.native.ts',
  '.web.js',
  '.cjs',
];
const MEMBERS = [APP, 'legacy', 'shared', 'library'];

export function generate(seed: number, cli: Cli): Generated {
  const random = new Random(seed);
  const importers = [
    'app/index.js',
    'app/src/screen.js',
    'legacy/src/old.js',
    'legacy/src/deep/older.js',
    'shared/boot.js',
    'app/shims/inner.js',
  ];
  const files: Record<string, string> = Object.fromEntries(importers.map((path) => [path, '']));
  const addModule = (stem: string) => {
    for (const base of random.some([stem, `${stem}/index`, `${stem}/lib/deep`], 0.75)) {
      for (const variant of random.some(VARIANTS, 0.25)) files[base + variant] = '';
    }
  };
  const shims = ['app/shims/one', 'app/shims/two', 'shared/shims/three'];
  for (const stem of [
    ...shims,
    'app/src/local',
    'shared/local',
    'legacy/src/local',
    'library/src/main',
    'library/src/other',
  ])
    addModule(stem);
  for (const name of random.some(['logo.png', 'logo@2x.png', 'logo@3x.png', 'data.json']))
    files[`app/src/${name}`] = '{}';
  for (const name of ['index.js', 'native.js', 'browser.js', 'esm.js', '__tests__/hidden.js'])
    files[`library/${name}`] = '';
  if (random.chance(0.2))
    files['app/shims/two/package.json'] = JSON.stringify({ main: random.pick(['lib/deep', 'missing.js']) });

  const isWorkspace = random.chance(0.4);
  const dependencies = (extra: Record<string, string> = {}) => ({
    ...Object.fromEntries(random.some(PACKAGES, 0.5).map((name) => [name, '1.0.0'])),
    ...(random.chance(0.7) && { library: isWorkspace ? '*' : 'file:../library' }),
    ...extra,
  });
  const tools: Record<string, string> =
    cli === 'expo'
      ? { expo: '54.0.0', ...(random.chance(0.8) && { typescript: '5.0.0' }) }
      : { 'metro-config': '0.83.0' };
  const alias: Record<string, string> =
    !isWorkspace && random.chance(0.15) ? { 'native-b': 'npm:other-thing@1.0.0' } : {};
  const manifests: Record<string, Record<string, unknown>> = {
    [APP]: { dependencies: dependencies({ 'react-native': '0.81.5', ...tools, ...alias }), ...fields(random) },
    legacy: { dependencies: dependencies(), ...fields(random) },
    shared: { dependencies: random.chance(0.3) ? dependencies() : {}, ...fields(random) },
    library: libraryFields(random),
    ...((isWorkspace || random.chance(0.3)) && {
      '.': { ...(isWorkspace && { workspaces: MEMBERS }), dependencies: { 'native-a': '1.0.0' } },
    }),
  };
  const targets = [
    ...shims.map((shim) => posix.relative(APP, shim)),
    'shims/missing',
    'shims/one.js',
    '../legacy/node_modules/native-a',
  ];
  const { files: config, manifest } = metroFiles(random, cli, targets);
  Object.assign(manifests[APP]!, manifest);
  for (const [folder, json] of Object.entries(manifests)) {
    files[posix.join(folder, 'package.json')] = JSON.stringify({
      name: folder === '.' ? 'root' : folder,
      version: '1.0.0',
      ...json,
    });
  }
  Object.assign(files, config, babelFiles(random, targets), cli === 'expo' ? tsconfigFiles(random, targets) : {});

  const specifiers = [
    ...PACKAGES.flatMap((name) => [name, `${name}/lib/deep`]),
    ...[
      'library',
      'library/src/other',
      'library/feature',
      'library/parts/other',
      'library/__tests__/hidden',
      '#own',
      'local',
      '~/local',
      'expo-font',
    ],
    ...[
      './local',
      './local/',
      './local.js',
      '../shared/local',
      '../../shared/local',
      '../library',
      '..',
      './logo.png',
      './data',
      './src/local',
    ],
  ];
  return { files, ...install(manifests, isWorkspace), importers, specifiers };
}

function fields(random: Random): Record<string, unknown> {
  const table = () => ({
    [random.pick(PACKAGES)]: random.pick([false, 'native-b', 'library']),
    './src/local.js': random.pick([false, './index.js']),
  });
  return Object.fromEntries([
    ...random.some(['react-native', 'browser'], 0.12).map((field) => [field, table()]),
    ...(random.chance(0.3)
      ? [['imports', { '#own': random.pick(['./index.js', { 'react-native': './boot.js' }]) }]]
      : []),
  ]) as Record<string, unknown>;
}

function libraryFields(random: Random): Record<string, unknown> {
  const conditional = Object.fromEntries(
    random.shuffled(
      random.some(
        [
          ['react-native', './native.js'],
          ['import', './esm.js'],
          ['browser', './browser.js'],
          ['default', './index.js'],
        ],
        0.6,
      ),
    ),
  ) as object;
  const options = {
    main: random.pick(['src/main', './index.js', 'src/absent.js']),
    'react-native': random.pick(['native.js', { './index.js': './native.js' }]),
    browser: random.pick(['browser.js', { './src/other.js': false }]),
    exports: random.pick([
      './esm.js',
      conditional,
      { '.': conditional, './feature': './native.js', './parts/*': './src/*.js' },
    ]),
  };
  return Object.fromEntries(random.some(Object.entries(options), 0.45));
}

/** Lays packages out as npm does when no versions conflict. */
function install(
  manifests: Record<string, Record<string, unknown>>,
  isWorkspace: boolean,
): Pick<Generated, 'installed' | 'links'> {
  const installed: Record<string, string> = {};
  const links = Object.fromEntries((isWorkspace ? MEMBERS : []).map((member) => [`node_modules/${member}`, member]));
  for (const [folder, { dependencies = {} }] of Object.entries(manifests)) {
    const declared = dependencies as Record<string, string>;
    const brought = declared.expo ? { 'expo-font': '1.0.0', '@expo/vector-icons': '1.0.0' } : {};
    for (const [name, range] of Object.entries({ ...declared, ...brought })) {
      const path = posix.join(isWorkspace ? '.' : folder, 'node_modules', name);
      if (name === 'library') links[path] = name;
      if (name === 'library') continue;
      const realName = /^npm:(.+)@/.exec(range)?.[1] ?? name;
      installed[`${path}/package.json`] = JSON.stringify({
        name: realName,
        version: range,
        dependencies: name === 'expo' ? brought : {},
      });
      for (const file of ['index.js', 'lib/deep.js']) installed[`${path}/${file}`] = '';
    }
  }
  return { installed, links };
}
