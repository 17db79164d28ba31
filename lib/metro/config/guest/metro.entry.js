// Loads a Metro config.
import { failure, notes, operations } from '@/lib/sandbox/guest/host.js';
import { loadConfigModule, loadFile, requireHooks } from '@/lib/sandbox/guest/modules.js';
import { isUnknown, plain, sourceOf } from '@/lib/sandbox/guest/unknown.js';
import { defaults, isPromise, mergeConfig } from './defaults.js';
import { live } from './resolve-request.js';
import './nx.js';
import './stand-ins.js';

const RESOLVER_SETTINGS = [
  'extraNodeModules',
  'resolveRequest',
  'blockList',
  'nodeModulesPaths',
  'disableHierarchicalLookup',
];

/** The keys of rn-cli.config.js before React Native 0.57. */
function modernised(old) {
  const resolver = { ...old.resolver };
  if (old.extraNodeModules) resolver.extraNodeModules = old.extraNodeModules;
  if (old.getBlacklistRE) resolver.blacklistRE = old.getBlacklistRE();
  if (old.getSourceExts) resolver.sourceExts = [...old.getSourceExts(), 'js', 'json'];
  return {
    ...old,
    resolver,
    watchFolders: old.watchFolders ?? old.getWatchFolders?.() ?? old.getProjectRoots?.() ?? [],
  };
}

const proxies = new WeakSet();
globalThis.Proxy = new Proxy(Proxy, {
  construct(Original, args) {
    const proxy = new Original(...args);
    proxies.add(proxy);
    return proxy;
  },
});

const INTERNALS = /^metro(?!-runtime)(?:-[a-z-]+)?\/src\//;

function refuseInternals(specifier) {
  if (!INTERNALS.test(specifier)) return;
  throw Object.assign(failure('ERR_PACKAGE_PATH_NOT_EXPORTED'), { source: specifier });
}

operations.metro = async (file, flavour, root, hidesInternals) => {
  if (hidesInternals) requireHooks.before = refuseInternals;
  const base = defaults(flavour, root);
  const module = loadFile(file, true);
  const whole = await loadConfigModule(file);
  const exported = file.endsWith('/package.json') ? whole.metro : whole;
  const isFunction = typeof exported === 'function' && !isUnknown(exported);
  const given = isFunction ? await exported(base) : exported;
  const config = mergeConfig(base, file.endsWith('/rn-cli.config.js') ? modernised(given) : given);
  live.resolver = config.resolver;
  const { extraNodeModules, ...resolver } = config.resolver;
  const table = Object(extraNodeModules ?? {});
  const direct = module.exports?.__esModule ? module.exports.default : module.exports;
  return {
    config: plain({
      projectRoot: config.projectRoot,
      watchFolders: config.watchFolders,
      watcher: config.watcher,
      server: { unstable_serverRoot: config.server.unstable_serverRoot },
      resolver,
    }),
    unknownBase: [...Object.keys(config), ...Object.keys(resolver)].find(sourceOf),
    extraNodeModules: plain(Object.fromEntries(Object.keys(table).map((key) => [key, table[key]]))),
    isProxy: proxies.has(table) || proxies.has(Object.getPrototypeOf(table)),
    form: { module: Boolean(module.exports?.__esModule), deferred: isFunction || isPromise(direct) },
    wrappers: [...notes.wrappers],
    variables: [...notes.variables],
    outside: notes.outside,
    misplaced: file.endsWith('/rn-cli.config.js') ? [] : RESOLVER_SETTINGS.filter((key) => key in config),
    replacedResolver: notes.replacedResolver,
  };
};

operations.extraNodeModule = (name) => plain(live.resolver.extraNodeModules[name]);
