// Real Metro and Babel over a folder that this script wrote. Never point it at anyone's repository: it runs the configs.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Platform } from '@/lib/status/status';

const own = createRequire(import.meta.url);
const CLI = '@expo/cli/build/src/start/server/metro';

export interface RealMetro {
  /** A path relative to the folder, "(empty)" or "(unresolved)". */
  resolve(importer: string, specifier: string, platform: Platform): Promise<string>;
  close(): Promise<void>;
}

interface Config {
  resolver: object;
  transformer: { extendsBabelConfigPath?: string };
  watchFolders: readonly string[];
}

interface Graph {
  ready(): Promise<void>;
  end(): Promise<void>;
  getOrComputeSha1(path: string): Promise<unknown>;
  resolveDependency(from: string, dependency: object, platform: string, options: object): { filePath: string };
}

export interface Tool {
  /** Loads the tool's own modules. */
  load: NodeJS.Require;
  /** When set, Expo CLI loads the config, and adds its resolvers and file map. */
  sdk?: number | null;
  experiments?: object;
}

export async function startMetro(folder: string, appRoot: string, tool: Tool = { load: own }): Promise<RealMetro> {
  const { load, sdk } = tool;
  const app = join(folder, appRoot);
  const bundler: { _depGraph?: Graph } = {};
  const config = sdk ? await expoConfig(tool, app, bundler) : await plainConfig(load, app);
  if (sdk && sdk >= 56) useExpoFileMap(load, app);
  const emptyModulePath = join(dirname(load.resolve('metro-runtime/package.json')), 'src/modules/empty-module.js');
  const exported = load(join(dirname(load.resolve('metro/package.json')), 'src/node-haste/DependencyGraph'));
  const DependencyGraph: new (...args: object[]) => Graph = exported.default ?? exported;
  const noCache = { read: async () => null, write: async () => {}, end: async () => {} };
  // Expo CLI also watches parts of its own install, which hold nothing that these projects import.
  const watchFolders = config.watchFolders.filter((each) => each.startsWith(folder) && existsSync(each));
  const graph = new DependencyGraph(
    {
      ...config,
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: { ...config.resolver, emptyModulePath, useWatchman: false },
      unstable_fileMapCacheManagerFactory: () => noCache,
      fileMapCacheDirectory: folder,
      watchFolders: [...watchFolders, dirname(emptyModulePath)],
    },
    { watch: false },
  );
  bundler._depGraph = graph;
  await graph.ready();
  const rewritten = new Map<string, string>();
  return {
    async resolve(importer, specifier, platform) {
      const origin = join(folder, importer);
      const key = `${importer} ${specifier}`;
      const name = rewritten.get(key) ?? afterBabel(app, config, origin, specifier);
      rewritten.set(key, name);
      const dependency = { name, data: { isESMImport: true, asyncType: null, locs: [] } };
      try {
        const { filePath } = graph.resolveDependency(origin, dependency, platform, {
          dev: false,
          customResolverOptions: {},
        });
        // A build fails here on a file that resolveRequest named and Metro does not see.
        await graph.getOrComputeSha1(filePath);
        return filePath === emptyModulePath ? '(empty)' : relative(folder, filePath).replaceAll('\\', '/');
      } catch {
        return '(unresolved)';
      }
    },
    close: () => graph.end(),
  };
}

async function plainConfig(load: NodeJS.Require, app: string): Promise<Config> {
  const { loadConfig, resolveConfig } = load('metro-config') as typeof import('metro-config');
  // React Native CLI refuses to run without a config, so its template stands in.
  const resolver = {
    resolverMainFields: ['react-native', 'browser', 'main'],
    unstable_conditionNames: ['react-native'],
  };
  const { isEmpty } = await resolveConfig(undefined, app);
  return (await loadConfig({ cwd: app }, isEmpty ? { resolver } : {})) as Config;
}

async function expoConfig({ load, sdk, experiments }: Tool, app: string, bundler: object): Promise<Config> {
  const exp = { platforms: ['ios', 'android'], experiments };
  const extras = { exp, isExporting: true, getMetroBundler: () => bundler };
  const { config }: { config: Config } = await load(`${CLI}/instantiateMetro`).loadMetroConfigAsync(app, {}, extras);
  // Up to SDK 54 the CLI watches the node_modules that it runs from, for which the project's own stands in.
  const isHoisted = Number(sdk) <= 54 && !existsSync(join(app, 'node_modules/expo'));
  return isHoisted ? { ...config, watchFolders: [...config.watchFolders, join(app, '../node_modules')] } : config;
}

/**
 * Does what Expo CLI does as it starts Metro. The on-demand file system has its bounds only when the CLI lies inside
 * the project, so this module is loaded as if it lay where the project's `expo` does.
 */
function useExpoFileMap(load: NodeJS.Require, app: string): void {
  const file = load.resolve(`${CLI}/createFileMap-fork`);
  const installedAt = dirname(createRequire(join(app, 'index.js')).resolve('expo'));
  const exports: { default?: unknown } = {};
  const run = compileFunction(readFileSync(file, 'utf8'), ['exports', 'require', '__dirname']);
  // It patches how assets are served, which can be done only once and has no part in resolution.
  const withoutAssets = (name: string): unknown => (name.endsWith('/Assets') ? {} : createRequire(file)(name));
  run(exports, withoutAssets, installedAt);
  load('@expo/metro/metro/node-haste/DependencyGraph/createFileMap').default = exports.default;
}

/** With the options that Metro's Babel transformers pass, and no presets, which rewrite no specifier. */
function afterBabel(app: string, { transformer }: Config, filename: string, specifier: string): string {
  const names = ['.babelrc', '.babelrc.js', 'babel.config.js', 'babel.config.json', '.babelrc.json'];
  const configs = names.map((name) => join(app, name));
  const hasAliases = (file: string): boolean =>
    existsSync(file) && readFileSync(file, 'utf8').includes('module-resolver');
  if (!configs.some(hasAliases)) return specifier;
  const { extendsBabelConfigPath: chosenByExpo } = transformer;
  const extended = chosenByExpo ? join(app, chosenByExpo) : configs.slice(0, 3).find(existsSync);
  const before = process.cwd();
  process.chdir(app);
  try {
    const options = { cwd: app, filename, envName: 'production', extends: extended };
    const { code }: { code: string } = own('@babel/core').transformSync(
      `import ${JSON.stringify(specifier)};`,
      options,
    );
    return code.slice('import "'.length, -'";'.length);
  } finally {
    process.chdir(before);
  }
}
