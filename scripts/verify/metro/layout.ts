// A random monorepo: an app, a legacy app, shared code, a library and shims.
import { posix } from 'node:path';
import type { Request } from '@/lib/metro/types';
import { babelFiles, metroFiles, REDIRECTED, tsconfigFiles } from './configs';
import { install, type Installed, type Manager, type Plan } from './install';
import { Random } from './random';
import type { Toolchain } from './toolchain';

export const APP = 'app';

export interface Generated {
  /** What would be committed. */
  files: Record<string, string>;
  installed: Installed;
  imports: Request[];
  experiments: Record<string, boolean>;
}

const VARIANTS = '.ts .tsx .ios.js .ios.ts .android.js .android.tsx .native.js .native.ts .web.js .cjs'.split(' ');
const MEMBERS = [APP, 'legacy', 'shared', 'library'];
const SHIMS = ['app/shims/one', 'app/shims/two', 'shared/shims/three'];
const MODULES = [
  ...SHIMS,
  'app/src/local',
  'shared/local',
  'legacy/src/local',
  'library/src/main',
  'library/src/other',
];
const IMPORTERS = [
  'app/index.js',
  'app/src/screen.js',
  'app/shims/inner.js',
  'legacy/src/old.js',
  'legacy/src/deep/older.js',
  'shared/boot.js',
  'library/src/inner.js',
];
/** The name of the first of these begins with that of a redirected package. */
const NATIVE = ['react-native-shared-element', 'react-native-vector-icons', ...REDIRECTED];
const LIBRARY_SUBPATHS = ['', '', '/src/other', '/feature', '/parts/other', '/nested/part', '/__tests__/hidden'];
const SELDOM_RESOLVED = ['#own', 'local', '~/local', 'expo-font', '..', './local.js', './local/', 'absent'];

export function generate(seed: number, toolchain: Toolchain): Generated {
  const random = new Random(seed);
  const isWorkspace = random.chance(0.5);
  const plan = installPlan(random, toolchain, isWorkspace);
  const installed = install(plan);
  const experiments = Object.fromEntries(
    random
      .some(['autolinkingModuleResolution', 'onDemandFilesystem', 'tsconfigPaths'], 0.15)
      .map((name) => [name, random.chance(0.4)]),
  );
  const targets = [
    ...SHIMS,
    ...SHIMS,
    ...SHIMS,
    'app/shims/missing',
    'app/shims/one.js',
    `legacy/node_modules/${REDIRECTED[0]}`,
  ];
  const fromApp = targets.map((target) => posix.relative(APP, target));
  const hasOwnFileMap = (toolchain.sdk ?? 0) >= 56;
  const metro = metroFiles(random, toolchain, fromApp, {
    // What the on-demand file system sees around an unwatched link depends on the order of the imports.
    mustWatchLibrary: hasOwnFileMap && !isWorkspace,
    // Without it, Expo's crawler loses the app's own files when it starts at their parent, and nothing can be bundled.
    mayWatchParent: !hasOwnFileMap || experiments.onDemandFilesystem !== false,
  });

  const files = { ...sourceFiles(random), ...installed.lockfiles, ...metro.files, ...babelFiles(random, fromApp) };
  if (toolchain.cli === 'expo') {
    Object.assign(files, tsconfigFiles(random, toolchain, fromApp));
    files['app/app.json'] = JSON.stringify({ expo: { experiments } });
  }
  for (const [folder, dependencies] of Object.entries(plan.declared)) {
    const manifest = {
      name: folder === '.' ? 'root' : folder,
      version: '1.0.0',
      dependencies,
      ...(folder === 'library' ? libraryFields(random) : tableFields(random, toolchain)),
      ...(folder === '.' && isWorkspace && plan.manager !== 'pnpm' && { workspaces: MEMBERS }),
      ...(folder === APP && metro.manifest),
      ...(folder === APP && random.chance(0.1) && { expo: { autolinking: { exclude: [random.pick(NATIVE)] } } }),
    };
    files[posix.join(folder, 'package.json')] = JSON.stringify(manifest);
  }
  const imports = IMPORTERS.flatMap((importer) =>
    specifiersIn(random, importer).map((specifier) => ({ importer, specifier })),
  );
  return { files, installed, imports, experiments };
}

function installPlan(random: Random, { sdk, reactNative }: Toolchain, isWorkspace: boolean): Plan {
  const manager = random.pick<Manager>(['npm', 'npm', 'npm without a lockfile', 'yarn', 'pnpm']);
  // Which of two versions Yarn hoists, or npm with no lockfile, is left to the recorded installs.
  const mayConflict = manager === 'npm' || manager === 'pnpm' || !isWorkspace;
  const version = (): string => (mayConflict && random.chance(0.3) ? '2.0.0' : '1.0.0');
  // Only npm links a file: dependency. The others copy it.
  const path = `${manager.startsWith('npm') ? 'file' : 'link'}:../library`;
  const member = manager === 'pnpm' ? 'workspace:*' : '*';
  const some = (probability: number): Record<string, string> =>
    Object.fromEntries(random.some([...NATIVE, 'ui-kit'], probability).map((name) => [name, version()]));
  const ofApp = (probability: number): Record<string, string> => ({
    ...some(probability),
    react: version(),
    ...(random.chance(0.85) && { library: isWorkspace ? member : path }),
  });
  const tools: Record<string, string> = sdk ? { expo: `${sdk}.0.0` } : { 'metro-config': '1.0.0' };
  if (sdk && random.chance(0.8)) tools.typescript = '5.0.0';
  if (sdk && random.chance(0.3)) tools['@expo/vector-icons'] = '1.0.0';
  if (!isWorkspace && manager !== 'pnpm' && random.chance(0.15)) tools['react-native-svg'] = 'npm:other-thing@1.0.0';
  const declared = {
    [APP]: { ...ofApp(0.6), 'react-native': reactNative, ...tools },
    legacy: ofApp(0.85),
    shared: some(0.15),
    library: some(0.1),
    ...((isWorkspace || random.chance(0.3)) && { '.': some(0.2) }),
  };
  const needs = {
    expo: sdk && sdk < 56 ? ['expo-font', '@expo/vector-icons'] : ['expo-font'],
    'ui-kit': manager === 'npm without a lockfile' ? [] : ['react-native-shared-element'],
  };
  const native = [...NATIVE, 'expo', 'expo-font'];
  return { manager, declared, members: isWorkspace ? MEMBERS : [], needs, native };
}

function sourceFiles(random: Random): Record<string, string> {
  const modules = MODULES.flatMap((stem) => [
    ...random.some([stem], 0.6),
    ...random.some([`${stem}/index`, `${stem}/lib/deep`], 0.85),
  ]);
  const paths = [
    ...IMPORTERS,
    ...modules.flatMap((stem) =>
      [...random.some(['.js'], 0.85), ...random.some(VARIANTS, 0.15)].map((end) => stem + end),
    ),
    ...random.some(['logo.png', 'logo@2x.png', 'logo@3x.png'], 0.6).map((name) => `app/src/${name}`),
    ...[
      'index',
      'native',
      'browser',
      'esm',
      'feature',
      'parts/other',
      'nested/part',
      'nested/inner',
      '__tests__/hidden',
    ].map((name) => `library/${name}.js`),
  ];
  const files = Object.fromEntries(paths.map((path) => [path, '']));
  files['app/src/data.json'] = '{}';
  if (random.chance(0.2))
    files['app/shims/two/package.json'] = JSON.stringify({ main: random.pick(['lib/deep', 'lib/deep', 'missing.js']) });
  if (random.chance(0.4))
    files['library/nested/package.json'] = JSON.stringify({ exports: { './part': './inner.js' } });
  return files;
}

function specifiersIn(random: Random, importer: string): string[] {
  const relative = (path: string): string => posix.relative(posix.dirname(importer), path).replace(/^(?!\.)/, './');
  const local = [...MODULES.slice(3), 'app/src/logo.png', 'app/src/data', 'library'];
  const specifiers = [
    ...REDIRECTED,
    ...random.some(REDIRECTED, 0.4).map((name) => `${name}/lib/deep`),
    ...random.some([...NATIVE, 'react'], 0.7),
    ...random.some(LIBRARY_SUBPATHS, 0.3).map((subpath) => `library${subpath}`),
    ...random.some(local, 0.35).map(relative),
    ...random.some(SELDOM_RESOLVED, 0.12),
  ];
  // A path that leaves the repository is unknown by design.
  return [...new Set(specifiers)].filter((specifier) => !posix.join(importer, '..', specifier).startsWith('..'));
}

function tableFields(random: Random, { metro }: Toolchain): Record<string, unknown> {
  // Before 0.85 a relative target depends on where the repository is checked out.
  const targets = [false, 'react-native-svg', 'library', ...(metro >= 85 ? ['./shims/one', './src/local'] : [])];
  const table = () => ({
    [random.pick(NATIVE)]: random.pick(targets),
    './src/local.js': random.pick([false, './index.js']),
  });
  const fields: Record<string, unknown> = {};
  for (const field of random.some(['react-native', 'browser'], 0.15)) fields[field] = table();
  if (random.chance(0.4)) fields.imports = { '#own': random.pick(['./index.js', { 'react-native': './boot.js' }]) };
  return fields;
}

function libraryFields(random: Random): Record<string, unknown> {
  const branches: [string, unknown][] = [
    ['react-native', random.pick(['./native.js', { require: './native.js' }])],
    ['import', random.pick(['./esm.js', [{ node: './index.js' }, './esm.js']])],
    ['browser', './browser.js'],
    ['default', './index.js'],
  ];
  const conditional = Object.fromEntries(random.shuffled(random.some(branches, 0.6)));
  const bySubpath = {
    '.': conditional,
    './feature': './native.js',
    './parts/*': './src/*.js',
    './nested/*': './esm.js',
  };
  const fields = {
    main: random.pick(['src/main', './index.js', './index.js', 'src/absent.js']),
    'react-native': random.pick(['native.js', { './index.js': './native.js', './feature': './esm.js' }]),
    browser: random.pick(['browser.js', { './src/other.js': false, './esm.js': './browser.js' }]),
    exports: random.pick(['./esm.js', conditional, bySubpath, bySubpath]),
  };
  return Object.fromEntries(random.some(Object.entries(fields), 0.55));
}
