// Default configs, and how Metro merges configs.
import { host } from '@/lib/sandbox/guest/host.js';
import { nodePath } from '@/lib/sandbox/guest/path.js';
import { isUnknown, sourceOf, text } from '@/lib/sandbox/guest/unknown.js';

const SECTIONS = ['resolver', 'transformer', 'serializer', 'server', 'symbolicator', 'watcher'];
export const isPromise = (value) => value instanceof Promise;
const toRegExp = (value) => (Array.isArray(value) ? value.map(toRegExp) : new RegExp(value.$regexp, value.flags));

export function defaults(flavour, root) {
  const config = host('defaults', flavour, sourceOf(root) ? setup.cwd : nodePath.resolve(root ?? '.'));
  config.resolver.blockList = toRegExp(config.resolver.blockList);
  config.resolver.emptyModulePath = setup.cwd + '/node_modules/metro-runtime/src/modules/empty-module.js';
  const serializer = { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [], polyfillModuleNames: [] };
  const transformer = {
    assetPlugins: [],
    minifierConfig: { compress: {}, mangle: {}, output: {} },
    getTransformOptions: async () => ({}),
  };
  return { ...config, serializer, transformer, server: { ...config.server }, symbolicator: {}, cacheStores: [] };
}

export function mergeConfig(base, ...others) {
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

export function exclusionList(patterns = []) {
  const source = (pattern) =>
    pattern instanceof RegExp ? pattern.source : text(pattern).replace(/[-[\]{}()*+?.\\^$|]/g, '\\$&');
  return new RegExp('(' + [...patterns, /\/__tests__\/.*/].map(source).join('|') + ')$');
}
exclusionList.default = exclusionList;
