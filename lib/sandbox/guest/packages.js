// Stand-ins for small packages that configs build their tables with.
import { probe } from './fs.js';
import { host, standIns, stop, stringify } from './host.js';
import { nodePath, toPath } from './path.js';
import { isObject, partly, sourceOf, text, unknown } from './unknown.js';

standIns.set('escape-string-regexp', (value) =>
  text(value)
    .replace(/[|\\{}()[\]^$+*?.]/g, '\\$&')
    .replace(/-/g, '\\x2d'),
);

const isTable = (value) => isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** lodash merges arrays by index, into its first argument. */
function mergeInto(target, ...sources) {
  for (const [key, value] of sources.flatMap((source) => Object.entries(source ?? {}))) {
    const empty = Array.isArray(value) ? [] : isTable(value) ? {} : null;
    if (empty) target[key] = mergeInto(isObject(target[key]) ? target[key] : empty, value);
    else if (value !== undefined) target[key] = value;
  }
  return target;
}

/** deepmerge joins arrays, into a new value. */
function deepMerge(first, second, options) {
  if (Array.isArray(first) && Array.isArray(second))
    return options?.arrayMerge?.(first, second, options) ?? [...first, ...second];
  if (!isTable(first) || !isTable(second)) return second;
  return {
    ...first,
    ...Object.fromEntries(Object.keys(second).map((key) => [key, deepMerge(first[key], second[key], options)])),
  };
}
deepMerge.all = (values, options) => values.reduce((merged, value) => deepMerge(merged, value, options), {});

for (const name of ['lodash/merge', 'lodash.merge']) standIns.set(name, mergeInto);
standIns.set('lodash', partly('lodash', { merge: mergeInto, assign: Object.assign }));
standIns.set('deepmerge', deepMerge);

for (const name of ['glob', 'fast-glob', 'globby']) {
  const sync = (patterns, options = {}) => {
    const list = (value) => [value ?? []].flat().map(text);
    const cwd = nodePath.resolve(toPath(options.cwd ?? '.'));
    const source = [cwd, ...list(patterns), ...list(options.ignore)].map(sourceOf).find(Boolean);
    if (source) return unknown(source);
    const globs = [...list(patterns), ...list(options.ignore).map((glob) => '!' + glob)];
    const found = host('glob', cwd, stringify(globs));
    if (!Array.isArray(found)) stop(found?.outside ? 'outside' : 'time');
    const onlyFiles = name === 'glob' ? options.nodir : options.onlyFiles !== false;
    return found
      .filter((path) => {
        const { kind } = probe(nodePath.resolve(cwd, path));
        return options.onlyDirectories ? kind === 'directory' : kind === 'file' || !onlyFiles;
      })
      .map((path) => (options.absolute ? nodePath.resolve(cwd, path) : path));
  };
  const later = async (patterns, options) => sync(patterns, options);
  standIns.set(
    name,
    partly(name, Object.assign(later, { sync, globSync: sync, globbySync: sync, glob: later, globby: later })),
  );
}
