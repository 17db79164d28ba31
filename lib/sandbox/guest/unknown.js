// Values that come from a package, which is never run.
import { failure, state } from './host.js';

const unknowns = new WeakMap();
export const mark = (source) => '\uE000' + source + '\uE001';
export const isUnknown = (value) => unknowns.has(value);
export const isObject = (value) => typeof value === 'object' && value !== null;
export const text = (value) => (isUnknown(value) ? mark(unknowns.get(value)) : value);

export function sourceOf(value) {
  if (typeof value !== 'string') return unknowns.get(value);
  return value.includes('\uE000') ? value.split('\uE000')[1].split('\uE001')[0] : undefined;
}

/** While a config loads, only a condition about redirects matters. In a later call, every one does. */
globalThis.__tested = (value, decisive) => {
  if (!isUnknown(value) || (state.loading && !decisive)) return value;
  const error = Object.assign(failure('UNDECIDED'), { source: unknowns.get(value) });
  if (!state.loading) throw error;
  state.undecided ??= error;
  return value;
};

/** `result(source, args)` says what a call to a package's function returns, where that can be told. */
export const packageCalls = { result: () => undefined };

export function unknown(source) {
  const key = mark(source);
  const value = new Proxy(function () {}.bind(), {
    get(_, name) {
      if (name === 'then' || name === 'toJSON') return undefined;
      if (name === Symbol.toPrimitive || name === 'toString') return () => key;
      if (name === 'call') return (_, ...args) => value(...args);
      if (name === Symbol.iterator)
        return function* () {
          yield value;
        };
      return typeof name === 'symbol' ? undefined : value;
    },
    set: () => true,
    has: () => true,
    ownKeys: () => [key],
    getOwnPropertyDescriptor: (_, name) =>
      name === key ? { value, enumerable: true, configurable: true, writable: true } : undefined,
    apply: (_, _self, args) => packageCalls.result(source, args) ?? value,
    construct: () => value,
  });
  unknowns.set(value, source);
  return value;
}

/** A package of which we know some members. */
export function partly(source, members) {
  const rest = unknown(source);
  return new Proxy(members, {
    get: (known, name) => (name in known ? known[name] : name === '__esModule' ? undefined : rest[name]),
  });
}

export function plain(value, depth = 0) {
  if (isUnknown(value)) return { $unknown: unknowns.get(value) };
  if (typeof value === 'function') return { $function: String(value.name) };
  if (value instanceof RegExp) return { $regexp: value.source, flags: value.flags };
  if (!isObject(value)) return typeof value === 'bigint' ? String(value) : value;
  if (depth > 20) return null;
  if (Array.isArray(value) || value instanceof Set) return [...value].map((item) => plain(item, depth + 1));
  return Object.fromEntries(Object.keys(value).map((key) => [key, plain(value[key], depth + 1)]));
}
