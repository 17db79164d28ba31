// A change to an app config. It only adds: keys that are absent, items to lists, options to plugins.
import { includes } from '../same-setting';
import { dictionaryOf, isDictionary, listOf, type Dictionary, type Value } from '../setting';

export type PluginEntry = string | [name: string, options: Dictionary];

export interface ConfigChange {
  config?: Dictionary;
  plugins?: PluginEntry[];
}

/** What `patch` would add to `current`. Undefined if nothing. */
export function additionTo(current: Value | undefined, patch: Value): Value | undefined {
  if (current === undefined) return patch;
  if (Array.isArray(current) && Array.isArray(patch)) {
    const items = patch.filter((item) => !current.some((each) => includes(each, item) && includes(item, each)));
    return items.length > 0 ? items : undefined;
  }
  if (!isDictionary(current) || !isDictionary(patch)) return undefined;
  const entries = Object.entries(patch).flatMap(([key, value]) => {
    const added = additionTo(own(current, key), value);
    return added === undefined ? [] : [[key, added] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function merged(current: Value | undefined, patch: Value): Value {
  if (current === undefined) return patch;
  if (Array.isArray(current)) return [...current, ...listOf(additionTo(current, patch))];
  if (!isDictionary(current) || !isDictionary(patch)) return current;
  return {
    ...current,
    ...Object.fromEntries(Object.entries(patch).map(([key, value]) => [key, merged(own(current, key), value)])),
  };
}

export function own(dictionary: Dictionary, key: string): Value | undefined {
  return Object.hasOwn(dictionary, key) ? dictionary[key] : undefined;
}

export function pluginName(entry: Value): string {
  return String(listOf(entry)[0]);
}

/** The mods of the first plugin run last, so a local plugin goes first to have the last word. */
export function goesFirst(entry: PluginEntry): boolean {
  return pluginName(entry).startsWith('.');
}

export function withPlan(config: Record<string, unknown>, change: ConfigChange): Record<string, unknown> {
  const result = dictionaryOf(merged(dictionaryOf(config), change.config ?? {}));
  let plugins = listOf(result.plugins);
  for (const entry of change.plugins ?? []) {
    const index = plugins.findIndex((each) => pluginName(each) === pluginName(entry));
    if (index === -1) plugins = goesFirst(entry) ? [entry, ...plugins] : [...plugins, entry];
    else if (typeof entry !== 'string')
      plugins = plugins.with(index, [entry[0], merged(listOf(plugins[index])[1], entry[1])]);
  }
  return plugins.length > 0 ? { ...result, plugins } : result;
}
