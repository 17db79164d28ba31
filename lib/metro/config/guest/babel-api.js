// Loads a Babel config, and stands in for the `api` that Babel calls it with.
import { ask } from '@/lib/sandbox/guest/fs.js';
import { nothing } from '@/lib/sandbox/guest/host.js';
import { loadConfigModule, loadFile } from '@/lib/sandbox/guest/modules.js';

export const asList = (value) => (value === undefined || value === null ? [] : Array.isArray(value) ? value : [value]);
export const asked = { caller: false };

export function apiFor(platform, envName = 'production') {
  const cache = Object.assign(() => {}, {
    forever: nothing,
    never: nothing,
    using: (get) => get(),
    invalidate: (get) => get(),
  });
  const caller = { name: 'metro', bundler: 'metro', platform, isDev: envName !== 'production', isServer: false };
  return {
    cache,
    version: '7.28.0',
    assertVersion: nothing,
    addExternalDependency: nothing,
    targets: () => ({}),
    env: (test) =>
      test === undefined ? envName : typeof test === 'function' ? test(envName) : asList(test).includes(envName),
    caller(get) {
      asked.caller = true;
      return get(caller);
    },
  };
}

export function readOptions(file) {
  if (file.endsWith('/package.json')) return loadFile(file).exports.babel;
  // These are JSON5, which is a subset of JavaScript.
  if (/(\.babelrc|\.json)$/.test(file)) return compile('(' + ask('read', file) + '\n)', file);
  return loadConfigModule(file);
}
