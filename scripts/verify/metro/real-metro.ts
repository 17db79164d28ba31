// Real Metro and Babel over a folder that this script wrote. Never point it at anyone's repository: it runs the configs.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type { Platform } from '@/lib/status/status';

const load = createRequire(import.meta.url);

export interface RealMetro {
  /** A path relative to the folder, "(empty)" or "(unresolved)". */
  resolve(importer: string, specifier: string, platform: Platform): Promise<string>;
  close(): Promise<void>;
}

interface Config {
  resolver: object;
  watchFolders: string[];
}

interface Graph {
  ready(): Promise<void>;
  end(): Promise<void>;
  getOrComputeSha1(path: string): Promise<unknown>;
  resolveDependency(from: string, dependency: object, platform: string, options: object): { filePath: string };
}

/** @param expo A folder where `expo` is installed. Its CLI then loads the config, with its resolvers and its Metro. */
export async function startMetro(folder: string, appRoot: string, expo?: string): Promise<RealMetro> {
  const app = join(folder, appRoot);
  const from = expo ? createRequire(join(expo, 'node_modules/expo/')) : load;
  const config = expo ? await expoConfig(from, app) : await plainConfig(app);
  const emptyModulePath = from.resolve('metro-runtime/src/modules/empty-module.js');
  const { default: DependencyGraph } = from('metro/private/node-haste/DependencyGraph') as {
    default: new (...args: object[]) => Graph;
  };
  const graph = new DependencyGraph(
    {
      ...config,
      maxWorkers: 1,
      reporter: { update() {} },
      resolver: { ...config.resolver, emptyModulePath, useWatchman: false },
      unstable_fileMapCacheManagerFactory: () => ({
        read: async () => null,
        write: async () => {},
        end: async () => {},
      }),
      watchFolders: [...watchedInside(folder, config.watchFolders), join(emptyModulePath, '..')],
    },
    { watch: false },
  );
  await graph.ready();
  return {
    async resolve(importer, specifier, platform) {
      const origin = join(folder, importer);
      const dependency = {
        name: afterBabel(app, origin, specifier),
        data: { isESMImport: true, asyncType: null, locs: [] },
      };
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

/** Expo CLI also watches its own install, which is large and holds nothing that these projects import. */
function watchedInside(folder: string, watchFolders: string[]): string[] {
  return watchFolders.filter((each) => each.startsWith(folder) && existsSync(each));
}

async function plainConfig(app: string): Promise<Config> {
  const { loadConfig, resolveConfig } = load('metro-config') as typeof import('metro-config');
  // React Native CLI refuses to run without a config, so its template stands in.
  const template = {
    resolver: { resolverMainFields: ['react-native', 'browser', 'main'], unstable_conditionNames: ['react-native'] },
  };
  const config = await loadConfig({ cwd: app }, (await resolveConfig(undefined, app)).isEmpty ? template : {});
  return { ...config, watchFolders: [...config.watchFolders] };
}

async function expoConfig(from: NodeJS.Require, app: string): Promise<Config> {
  const { loadMetroConfigAsync } = from('@expo/cli/build/src/start/server/metro/instantiateMetro') as {
    loadMetroConfigAsync(root: string, options: object, extras: object): Promise<{ config: Config }>;
  };
  const { config } = await loadMetroConfigAsync(app, {}, { exp: { platforms: ['ios', 'android'] }, isExporting: true });
  // The CLI watches the node_modules that it runs from, which here is only a stand-in for it.
  const hoisted = existsSync(join(app, 'node_modules/expo')) ? [] : [join(app, '../node_modules')];
  return { ...config, watchFolders: [...config.watchFolders, ...hoisted] };
}

/** With the options that Metro's Babel transformers pass, and no presets, which rewrite no specifier. */
function afterBabel(app: string, filename: string, specifier: string): string {
  const configs = ['.babelrc', '.babelrc.js', 'babel.config.js', 'babel.config.json', '.babelrc.json'].map((name) =>
    join(app, name),
  );
  if (!configs.some((file) => existsSync(file) && readFileSync(file, 'utf8').includes('module-resolver')))
    return specifier;
  const babel = load('@babel/core') as { transformSync(code: string, options: object): { code: string } };
  const before = process.cwd();
  process.chdir(app);
  try {
    const options = { cwd: app, filename, envName: 'production', extends: configs.slice(0, 3).find(existsSync) };
    return JSON.parse(
      /".*"/.exec(babel.transformSync(`import ${JSON.stringify(specifier)};`, options).code)![0],
    ) as string;
  } finally {
    process.chdir(before);
  }
}
