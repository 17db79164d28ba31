// Random Metro, Babel and TypeScript configs for the app. Targets are relative to its folder.
import type { Random } from './random';
import type { Toolchain } from './toolchain';

export const REDIRECTED = ['react-native-share', 'react-native-svg', '@react-native-community/netinfo'];
const json = JSON.stringify;
const here = (path: string) => `here(${json(path)})`;

function tableOf(random: Random, targets: string[], write: (target: string) => string): string {
  return `{ ${random
    .some(REDIRECTED, 0.75)
    .map((name) => `${json(name)}: ${write(random.pick(targets))}`)
    .join(', ')} }`;
}

function resolveRequest(random: Random, targets: string[]): string {
  const [name, target] = [json(random.pick(REDIRECTED)), here(random.pick(targets))];
  const pass = (specifier: string, context = 'context') => `next(${context}, ${specifier}, platform)`;
  const file = `{ type: 'sourceFile', filePath: ${here(random.pick(['shims/inner.js', 'shims/one.js', '../shared/boot.js']))} }`;
  return random.pick([
    `if (name === ${name}) return ${file};`,
    `if (name === ${name}) return { type: 'empty' };`,
    `if (name === ${name} && platform === ${json(random.pick(['ios', 'android', 'web']))}) return ${pass(target)};`,
    `if (name.startsWith(${name})) return ${pass(`${target} + name.slice(${name}.length)`)};`,
    `if (name === ${name}) return ${pass(json(random.pick(REDIRECTED)))};`,
    `const table = ${tableOf(random, targets, here)}; if (table[name]) return ${pass('table[name]')};`,
    `if (name === ${name} && !context.originModulePath.includes('/shims/')) return ${pass(target)};`,
    `if (context.originModulePath.startsWith(here('../legacy')) && name[0] !== '.') return ${pass('name', "{ ...context, originModulePath: here('index.js') }")};`,
    `if (name === ${name}) try { return ${pass('name')}; } catch { return ${file}; }`,
    `if (name === ${name}) try { return ${pass(target)}; } catch {}`,
    `const found = ${pass('name')}; return found.filePath?.includes('/node_modules/' + ${name} + '/') ? ${file} : found;`,
    `if (name === ${name} && require('fs').existsSync(${target} + '.js')) return ${pass(target)};`,
    `if (name.startsWith('../shims')) return ${pass(target)};`,
    `if (name === './local') return ${pass("'./local/index'")};`,
    `if (name.startsWith('library')) return ${pass('name', '{ ...context, unstable_enablePackageExports: false, mainFields: ["main"] }')};`,
    `if (name === './local') return ${pass('name', "{ ...context, sourceExts: ['tsx', 'js'], preferNativePlatform: false }")};`,
  ]);
}

function resolverOptions(random: Random, { sdk }: Toolchain, targets: string[]): string[] {
  const table = tableOf(random, targets, (target) => (random.chance(0.1) ? json(`./${target}`) : here(target)));
  const blocked = random.some(
    [
      String.raw`/legacy\/node_modules\/.*/`,
      String.raw`/node_modules\/react-native-share\/.*/`,
      String.raw`/shims\/two.*/`,
      String.raw`/\.ios\.js$/`,
      // Before Expo's own file map, whether this hides the files depends on which crawler the machine has.
      ...((sdk ?? 0) >= 56 ? [String.raw`/legacy\/node_modules$/`] : []),
    ],
    0.4,
  );
  const folders = random.shuffled([
    ...random.some(['node_modules', '../node_modules'], 0.9),
    ...random.some(['../legacy/node_modules', 'src'], 0.3),
  ]);
  const chain = random
    .some([0, 1, 2], 0.6)
    .reduce(
      (inner) =>
        `((next) => (context, name, platform) => { next ??= context.resolveRequest; ${resolveRequest(random, targets)} return next(context, name, platform); })(${inner})`,
      'null',
    );
  const options = [
    [
      0.75,
      `extraNodeModules: ${random.chance(0.3) ? `new Proxy(${table}, { get: (known, name) => known[name] ?? here('node_modules/' + String(name)) })` : table}`,
    ],
    [0.4, `blockList: ${blocked.length === 1 ? blocked[0] : `[${[...blocked, '/never$/'].join(', ')}]`}`],
    [0.1, `blacklistRE: ${blocked[0] ?? '/never$/'}`],
    [0.75, `nodeModulesPaths: [${folders.map(here).join(', ')}]`],
    [0.12, 'disableHierarchicalLookup: true'],
    [0.3, `sourceExts: ${json(random.shuffled(['js', 'json', ...random.some(['ts', 'tsx', 'cjs'], 0.7)]))}`],
    [
      0.4,
      `resolverMainFields: ${json(random.pick([['react-native', 'browser', 'main'], ['main'], ['browser', 'react-native', 'main']]))}`,
    ],
    [0.2, 'unstable_enablePackageExports: false'],
    [0.3, `unstable_conditionNames: ${json(random.some(['react-native', 'browser']))}`],
    [0.65, `resolveRequest: ${chain}`],
  ] as const;
  return options.filter(([probability]) => random.chance(probability)).map(([, option]) => option);
}

export interface Watching {
  mustWatchLibrary: boolean;
  mayWatchParent: boolean;
}

export function metroFiles(
  random: Random,
  toolchain: Toolchain,
  targets: string[],
  { mustWatchLibrary, mayWatchParent }: Watching,
): { files: Record<string, string>; manifest: object } {
  if (!mustWatchLibrary && random.chance(0.03)) return { files: {}, manifest: {} };
  if (!mustWatchLibrary && random.chance(0.04)) {
    const stored = {
      resolver: { sourceExts: ['ts', 'js', 'json'], extraNodeModules: { 'react-native-share': './local' } },
    };
    return random.chance(0.5)
      ? { files: { 'app/metro.config.json': json(stored) }, manifest: {} }
      : { files: {}, manifest: { metro: stored } };
  }
  const watched =
    mayWatchParent && random.chance(0.3)
      ? ['..']
      : [
          ...random.some(['../shared', random.pick(['../legacy', '../legacy', '../legacy/src'])], 0.9),
          ...random.some(['../node_modules'], 0.8),
          ...random.some(['../library'], mustWatchLibrary ? 1 : 0.9),
        ];
  const watching = mustWatchLibrary || random.chance(0.9) ? `watchFolders: [${watched.map(here).join(', ')}], ` : '';
  const own = `{ ${watching}resolver: { ${resolverOptions(random, toolchain, targets).join(', ')} } }`;
  const [defaults, merge] =
    toolchain.cli === 'expo'
      ? [
          "require('expo/metro-config').getDefaultConfig(here('.'))",
          '((a, b) => ({ ...a, ...b, resolver: { ...a.resolver, ...b.resolver } }))',
        ]
      : ["require('metro-config').getDefaultConfig.getDefaultValues(here('.'))", "require('metro-config').mergeConfig"];
  const merged = `${merge}(${defaults}, own)`;
  const exported = random.pick([
    'own',
    merged,
    `Promise.resolve(${merged})`,
    `async () => ${merged}`,
    `(base) => ${merge}(base, own)`,
  ]);
  const prelude = "const here = (path) => require('path').resolve(root, path);";
  const table = `const root = __dirname;\n${prelude}\nmodule.exports = { here, own: ${own} };`;
  const file = random.pick([
    'metro.config.js',
    'metro.config.js',
    'metro.config.cjs',
    ...(toolchain.metro >= 83 ? ['.config/metro.js', 'metro.config.mjs'] : []),
  ]);
  const load = `const { here, own } = require('${file.includes('/') ? '..' : '.'}/settings.js');`;
  const text = file.endsWith('.mjs')
    ? `import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);\n${load}\nexport default ${exported};`
    : `${load}\nmodule.exports = ${exported};`;
  return { files: { 'app/settings.js': table, [`app/${file}`]: text }, manifest: {} };
}

export function babelFiles(random: Random, targets: string[]): Record<string, string> {
  if (random.chance(0.45)) return {};
  const relative = (target: string) => (target.startsWith('.') ? target : `./${target}`);
  const plugin = () => {
    const aliases = [
      ...random
        .some(REDIRECTED, 0.35)
        .map((name) => [name, random.chance(0.2) ? random.pick(REDIRECTED) : relative(random.pick(targets))]),
      ...random.some(
        [
          ['~', './src'],
          ['^@react-native-community/net(.+)$', String.raw`./shims/\1`],
          ['^react-native-(share|svg)$', './shims/two'],
        ],
        0.3,
      ),
    ];
    const options = { root: ['./src'], extensions: ['.ios.js', '.js', '.ts'], cwd: 'packagejson' };
    return [
      'module-resolver',
      {
        loglevel: 'silent',
        alias: Object.fromEntries(aliases) as object,
        ...Object.fromEntries(random.some(Object.entries(options), 0.3)),
      },
    ];
  };
  const config = {
    plugins: [plugin()],
    ...(random.chance(0.2) && { env: { [random.pick(['production', 'test'])]: { plugins: [plugin()] } } }),
    ...(random.chance(0.2) && {
      overrides: [{ [random.pick(['test', 'exclude'])]: random.pick(['./src', '../legacy/**']), plugins: [plugin()] }],
    }),
  };
  const file = random.pick(['babel.config.js', 'babel.config.js', 'babel.config.json', '.babelrc', '.babelrc.json']);
  return {
    [`app/${file}`]: file.endsWith('.js')
      ? `module.exports = (api) => (api.cache(true), ${json(config)});`
      : json(config),
  };
}

export function tsconfigFiles(random: Random, { sdk }: Toolchain, targets: string[]): Record<string, string> {
  if (random.chance(0.45)) return {};
  const exact = random.some(REDIRECTED, 0.4).map((name) => [name, [random.pick(targets), random.pick(targets)]]);
  const patterns = [
    ['~/*', ['src/*']],
    ['react-native-share/*', ['shims/one/*']],
    ['react-native-*/lib/deep', ['shims/two/lib/deep']],
    ['react-native-svg*.css', ['shims/one']],
    ['*', ['src/*']],
    ['react', ['types/react.d.ts']],
    ['@react-native-community/*', ['${configDir}/shims/two']],
  ];
  // Only Expo's own reader is given `${configDir}`, which TypeScript makes absolute and earlier SDKs then lose.
  const hasOwnReader = (sdk ?? 0) >= 56;
  const paths = Object.fromEntries([...exact, ...random.some(hasOwnReader ? patterns : patterns.slice(0, -1), 0.35)]);
  const compilerOptions = { paths, ...(random.chance(0.4) && { baseUrl: random.pick(['.', '.', 'src']) }) };
  // Earlier SDKs do not start with a syntax error.
  const text =
    hasOwnReader && random.chance(0.1) ? `{ "a": 1 ${json({ compilerOptions }).slice(1)}` : json({ compilerOptions });
  if (random.chance(0.65)) return { [`app/${random.pick(['tsconfig', 'tsconfig', 'jsconfig'])}.json`]: text };
  const base = random.pick(['base.json', 'shared/base.json', 'app/src/base.json']);
  return { 'app/tsconfig.json': json({ extends: `../${base}` }), [base]: text };
}
