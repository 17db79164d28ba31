import { targetOf, type CacheStore, type IncrementalBundler, type TransformOptions } from './metro-internals';
import type { ObservedBundle } from './observation';
import { watch } from './watch';

type Tally = (target: string | null) => ObservedBundle['cacheStores'];

/**
 * Counts hits in each cache store. Only a key's first lookup counts: React Native CLI builds the graph again
 * for its assets, and would find every module that it has just stored.
 */
export function tallyCache(bundler: IncrementalBundler): Tally {
  const stores = bundler._config.cacheStores.map((store) => ({ store, answers: new Map<string, boolean>() }));
  const watched = stores.map(({ store, answers }) =>
    watch(store, 'get', (_: CacheStore, key: Buffer) => {
      const name = key.toString();
      if (answers.has(name) || stores.some((other) => other.answers.get(name))) return;
      answers.set(name, false);
      return { done: (value: unknown) => void answers.set(name, value !== null && value !== undefined) };
    }),
  );

  // Stores are shared by all platforms, but each transform names the key that it used.
  const keys = new Map<string | null, Set<string>>();
  watch(bundler.getBundler(), 'transformFile', (_: unknown, _path: string, options: TransformOptions) => ({
    done({ unstable_transformResultKey: key }: { unstable_transformResultKey?: string }) {
      const target = targetOf(options);
      if (key) keys.set(target, (keys.get(target) ?? new Set<string>()).add(key));
    },
  }));

  return (target) => {
    if (watched.includes(false)) return null;
    const own = keys.get(target);
    return stores.map(({ store, answers }) => {
      const hits = [...answers].filter(([key]) => own?.has(key) ?? true).map(([, hit]) => hit);
      return {
        name: String(store.name ?? store.constructor.name),
        lookups: hits.length,
        hits: hits.filter(Boolean).length,
      };
    });
  };
}
