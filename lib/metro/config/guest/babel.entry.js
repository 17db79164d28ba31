// Flattens a Babel config into the plugins that rewrite imports, in the order that Babel merges them.
import { failure, host, notes, operations, standIns } from '@/lib/sandbox/guest/host.js';
import { findModule, packageOf } from '@/lib/sandbox/guest/modules.js';
import { nodePath } from '@/lib/sandbox/guest/path.js';
import { isUnknown, partly, plain, sourceOf, text } from '@/lib/sandbox/guest/unknown.js';
import { apiFor, asList, asked, readOptions } from './babel-api.js';

const functions = [];
const keep = (value) =>
  typeof value === 'function' && !isUnknown(value) ? { $call: functions.push(value) - 1 } : plain(value);
const isLocal = (name) => typeof name === 'string' && /^[./]/.test(name) && !name.includes('node_modules/');

standIns.set(
  'babel-plugin-module-resolver',
  partly('babel-plugin-module-resolver', {
    pluginName: 'module-resolver',
    resolvePath: (specifier, file, options) =>
      host('resolvePath', text(specifier), text(file), resolverOptions(options)),
  }),
);

function pluginName(plugin) {
  const name = sourceOf(plugin) ?? (typeof plugin === 'string' ? plugin : plugin?.pluginName) ?? '';
  const installed = name.includes('node_modules/') ? packageOf(name.split('node_modules/').pop()) : name;
  return String(installed)
    .replace(/^module:/, '')
    .replace(/^babel-plugin-/, '');
}

function resolverOptions(options) {
  const tables = asList(options.alias);
  return {
    unknownPart: [options, ...Object.keys(options), ...tables, ...tables.flatMap(Object.keys), ...asList(options.root)]
      .map(text)
      .find(sourceOf),
    aliases: tables.flatMap((table) => Object.keys(table).map((key) => [key, keep(table[key])])),
    root: plain(asList(options.root)),
    cwd: plain(options.cwd),
    extensions: plain(options.extensions),
    stripExtensions: plain(options.stripExtensions),
    resolvePath: keep(options.resolvePath),
  };
}

async function flatten(given, file, api, outer, scope) {
  const options =
    typeof given === 'function' && !isUnknown(given) ? await given(api, {}, nodePath.dirname(file)) : await given;
  const unknownPart = [options, ...Object.keys(options), options.plugins].map(text).find(sourceOf);
  if (unknownPart) notes.wrappers.add(sourceOf(unknownPart));
  if (isUnknown(options)) return [];
  const conditions = [...outer];
  for (const key of ['test', 'include', 'exclude', 'only', 'ignore']) {
    const wanted = key !== 'exclude' && key !== 'ignore';
    if (options[key])
      conditions.push({ wanted, folder: nodePath.dirname(file), patterns: asList(options[key]).map(keep) });
  }
  const found = [];
  const follow = async (specifier, innerScope) => {
    const { path, package: name } = findModule(file, specifier);
    if (name) return void notes.wrappers.add(name);
    if (!path) throw failure('MODULE_NOT_FOUND');
    found.push(...(await flatten(await readOptions(path), path, api, conditions, innerScope ?? path)));
  };
  if (options.extends) await follow(text(options.extends), scope);
  for (const item of asList(options.plugins)) {
    const [plugin, settings = {}, instance = ''] = asList(item);
    const name = pluginName(plugin);
    const details =
      name === 'module-resolver'
        ? resolverOptions(settings || {})
        : /root-import|dotenv/.test(name)
          ? plain(settings)
          : {};
    found.push({
      name,
      identity: [scope, name, instance].join(' '),
      file,
      conditions,
      off: settings === false,
      options: details,
    });
  }
  for (const [preset] of asList(options.presets).map(asList)) {
    if (isLocal(preset)) await follow(preset);
    else if (preset && typeof preset !== 'string' && !isUnknown(preset))
      found.push(...(await flatten(preset, file, api, conditions, 'preset')));
  }
  for (const inner of [options.env?.production, ...asList(options.overrides)]) {
    if (inner) found.push(...(await flatten(inner, file, api, conditions, scope)));
  }
  return found;
}

operations.babel = async (file) => {
  const options = await readOptions(file);
  const ios = await flatten(options, file, apiFor('ios'), [], '');
  const android = asked.caller ? await flatten(options, file, apiFor('android'), [], '') : null;
  return { ios, android, wrappers: [...notes.wrappers], hasFunctions: functions.length > 0 };
};

operations.callKept = (index, ...args) => plain(functions[index](...args));
operations.callResolvePath = (index, specifier, file, options) => {
  const alias = Object.fromEntries(options.aliases.map(([key, value]) => [key, functions[value?.$call] ?? value]));
  return plain(functions[index](specifier, file, { ...options, alias }));
};
