import { targetOf, type CacheStore, type IncrementalBundler, type TransformOptions } from './metro-internals';
import type { ObservedBundle } from './observation';
import { watch } from './watch';

type Tally = (target: string | null) => ObservedBundle['cacheStores'];

const wrapped = new WeakMap<CacheStore, CacheStore>();

/** Expo wraps each store in a class that hides it, so the store is noted as its wrapper is made. */
export function notingInnerStore(Wrapper: new (inner: CacheStore) => CacheStore): unknown {
  return new Proxy(Wrapper, {
    construct(Original, args: [CacheStore]) {
      const wrapper = new Original(...args);
      wrapped.set(wrapper, args[0]);
      return wrapper;
    },
  });
}

function nameOf(store: CacheStore): string {
  const inner = wrapped.get(store);
  return inner ? nameOf(inner) : String(store.name ?? store.constructor.name);
}

/** Expo adds this to the key of a module that reads an environment variable. */
const VARIANT = /::[0-9a-f]{40}$/;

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
      if (key) keys.set(target, (keys.get(target) ?? new Set<string>()).add(key.replace(VARIANT, '')));
    },
  }));

  return (target) => {
    if (watched.includes(false)) return null;
    const own = keys.get(target);
    return stores.map(({ store, answers }) => {
      const hits = [...answers].filter(([key]) => own?.has(key) ?? true).map(([, hit]) => hit);
      return {
        name: nameOf(store),
        lookups: hits.length,
        hits: hits.filter(Boolean).length,
      };
    });
  };
}
