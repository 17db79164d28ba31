/** Guest code: stand-ins for Metro's packages, and the loading of a config. */
export const GUEST_METRO = String.raw`
const SECTIONS = ['resolver', 'transformer', 'serializer', 'server', 'symbolicator', 'watcher'];
const RESOLVER_SETTINGS = ['extraNodeModules', 'resolveRequest', 'blockList', 'nodeModulesPaths', 'disableHierarchicalLookup'];
const isPromise = (value) => value instanceof Promise;
const toRegExp = (value) => (Array.isArray(value) ? value.map(toRegExp) : new RegExp(value.$regexp, value.flags));

function defaults(flavour, root) {
  const config = host('defaults', flavour, sourceOf(root) ? setup.cwd : nodePath.resolve(root ?? '.'));
  config.resolver.blockList = toRegExp(config.resolver.blockList);
  config.resolver.emptyModulePath = setup.cwd + '/node_modules/metro-runtime/src/modules/empty-module.js';
  const serializer = { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [], polyfillModuleNames: [] };
  const transformer = { assetPlugins: [], minifierConfig: { compress: {}, mangle: {}, output: {} }, getTransformOptions: async () => ({}) };
  return { ...config, serializer, transformer, server: {}, symbolicator: {}, cacheStores: [] };
}

function mergeConfig(base, ...others) {
  let merged = typeof base === 'function' && !isUnknown(base) ? base() : base;
  for (const [index, given] of others.entries()) {
    if (isPromise(merged)) return merged.then((config) => mergeConfig(config, ...others.slice(index)));
    const next = typeof given === 'function' && !isUnknown(given) ? given(merged) : given;
    if (isPromise(next)) return next.then((config) => mergeConfig(merged, config, ...others.slice(index + 1)));
    const sections = SECTIONS.map((name) => [name, { ...merged[name], ...next[name] }]);
    merged = { ...merged, ...next, ...Object.fromEntries(sections) };
  }
  return merged;
}

function exclusionList(patterns = []) {
  const source = (pattern) => (pattern instanceof RegExp ? pattern.source : text(pattern).replace(/[-[\]{}()*+?.\\^$|]/g, '\\$&'));
  return new RegExp('(' + [...patterns, /\/__tests__\/.*/].map(source).join('|') + ')$');
}
exclusionList.default = exclusionList;

const metroDefaults = Object.assign(async (root) => defaults('metro', root), { getDefaultValues: (root) => defaults('metro', root) });
const expoDefaults = (root) => defaults('expo', root);

function standIn(names, members) {
  for (const name of names) standIns.set(name, typeof members === 'function' ? members : partly(packageOf(name), members));
}

standIn(['metro-config', 'metro', '@expo/metro/metro-config'], { getDefaultConfig: metroDefaults, mergeConfig, createBlacklist: exclusionList });
standIn(['expo/metro-config', '@expo/metro-config'], { getDefaultConfig: expoDefaults });
standIn(['@react-native/metro-config'], { getDefaultConfig: (root) => defaults('react-native', root), mergeConfig });
standIn(['metro-config/src/defaults/defaults', 'metro-config/private/defaults/defaults'], {
  get assetExts() { return defaults('metro').resolver.assetExts; },
  get sourceExts() { return defaults('metro').resolver.sourceExts; },
});
standIn([
  'metro-config/src/defaults/exclusionList', 'metro-config/private/defaults/exclusionList', '@expo/metro/metro-config/defaults/exclusionList',
  'metro-config/src/defaults/blacklist', 'metro/src/blacklist', 'metro-bundler/src/blacklist', 'react-native/packager/blacklist',
], exclusionList);
standIn(['@sentry/react-native/metro'], {
  getSentryExpoConfig(root, options) {
    notes.wrappers.add('@sentry/react-native');
    return (options?.getDefaultConfig ?? expoDefaults)(root);
  },
});
standIn(['@rnx-kit/metro-config'], {
  exclusionList,
  makeMetroConfig(config = {}) {
    notes.wrappers.add('@rnx-kit/metro-config');
    return mergeConfig(defaults('react-native'), { watchFolders: defaults('expo').watchFolders }, config);
  },
});
standIn(['@rnx-kit/metro-resolver-symlinks'], () => {
  notes.wrappers.add('@rnx-kit/metro-resolver-symlinks');
  return (context, name, platform) => context.resolveRequest(context, name, platform);
});
standIn(['find-yarn-workspace-root'], (folder) => host('workspaceRoot', nodePath.resolve(folder ?? '.')));
standIn(['metro-resolver', '@expo/metro/metro-resolver'], { resolve: (...request) => metroResolve(...request) });

const looksLikeConfig = (value) =>
  isPromise(value) || (isObject(value) && ['resolver', 'transformer', 'watchFolders', 'serializer'].some((key) => key in value));

passThrough = (source, args) => {
  // A function that is given two configs merges them, in a way that cannot be told.
  const [given, other] = args.filter(looksLikeConfig);
  if (other?.resolver) return undefined;
  if (given) notes.wrappers.add(source);
  return given;
};

/** The keys of rn-cli.config.js before React Native 0.57. */
function modernised(old) {
  const resolver = { ...old.resolver };
  if (old.extraNodeModules) resolver.extraNodeModules = old.extraNodeModules;
  if (old.getBlacklistRE) resolver.blacklistRE = old.getBlacklistRE();
  if (old.getSourceExts) resolver.sourceExts = [...old.getSourceExts(), 'js', 'json'];
  return { ...old, resolver, watchFolders: old.watchFolders ?? old.getWatchFolders?.() ?? old.getProjectRoots?.() ?? [] };
}

const proxies = new WeakSet();
globalThis.Proxy = new Proxy(Proxy, {
  construct(Original, args) {
    const proxy = new Original(...args);
    proxies.add(proxy);
    return proxy;
  },
});

let config;
let nx;
operations.metro = async (file, flavour, root) => {
  const base = defaults(flavour, root);
  const module = loadFile(file, true);
  const whole = await loadConfigModule(file);
  const exported = file.endsWith('/package.json') ? whole.metro : whole;
  const isFunction = typeof exported === 'function' && !isUnknown(exported);
  const given = isFunction ? await exported(base) : exported;
  config = mergeConfig(base, file.endsWith('/rn-cli.config.js') ? modernised(given) : given);
  const { extraNodeModules, ...resolver } = config.resolver;
  const table = Object(extraNodeModules ?? {});
  const catching = /\b(catch|finally)\b|\brequire\s*\(\s*[^'"\s]/;
  const loadsLate = /\brequire\s*\(\s*['"]\./.test(String(resolver.resolveRequest));
  const mayCatch = Boolean(nx) || loadsLate || [...loaded.values()].some(({ source }) => catching.test(source));
  const relative = /\.\??\\?\/(?!\\?\.\\?\.)([\w-]*)/g;
  const commentLines = /^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)/gm;
  const relativeStarts = new Set([...loaded.values()].flatMap(({ source }) => [...source.replace(commentLines, '').matchAll(relative)].map((match) => match[1])));
  const direct = module.exports?.__esModule ? module.exports.default : module.exports;
  return {
    config: plain({ projectRoot: config.projectRoot, watchFolders: config.watchFolders, watcher: config.watcher, resolver, mayCatch, relativeStarts }),
    unknownBase: [...Object.keys(config), ...Object.keys(resolver)].find(sourceOf),
    extraNodeModules: plain(Object.fromEntries(Object.keys(table).map((key) => [key, table[key]]))),
    isProxy: proxies.has(table) || proxies.has(Object.getPrototypeOf(table)),
    form: { module: Boolean(module.exports?.__esModule), deferred: isFunction || isPromise(direct) },
    wrappers: [...notes.wrappers],
    variables: [...notes.variables],
    required: Object.fromEntries(notes.required),
    outside: notes.outside,
    misplaced: file.endsWith('/rn-cli.config.js') ? [] : RESOLVER_SETTINGS.filter((key) => key in config),
    replacedResolver: nx?.replacedResolver,
  };
};

operations.extraNodeModule = (name) => plain(config.resolver.extraNodeModules[name]);
`;
