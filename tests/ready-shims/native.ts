// Stand-ins for React Native and the Expo modules, which are where a shim meets native code.
import { vi } from 'vitest';

export const settled = () => new Promise((resolve) => setImmediate(resolve));

/** An enum whose values are their own names. */
export const names = new Proxy({}, { get: (_, name) => name });

/** A module in which whatever is not given is a function that resolves. */
export function fake(given = {}) {
  const made = {};
  return new Proxy(given, {
    has: () => true,
    get: (target, name) => (name in target || name === 'then' ? target[name] : (made[name] ??= vi.fn(async () => {}))),
  });
}

/** A function that adds listeners, with `emit` to call those that have not been removed. */
export function events() {
  const listeners = new Set();
  const add = (listener) => (listeners.add(listener), { remove: () => listeners.delete(listener) });
  return Object.assign(add, { emit: (event) => [...listeners].forEach((listener) => listener(event)) });
}

/** A fresh copy of a shim, on the given modules. */
export async function load(file, modules = {}, os = 'ios') {
  vi.resetModules();
  const reactNative = {
    Platform: { OS: os },
    AppState: { currentState: 'active' },
    Dimensions: { get: () => ({ width: 400, height: 800 }) },
    PixelRatio: { getFontScale: () => 1.5 },
    StyleSheet: { flatten: (style) => style, absoluteFill: {} },
    View: 'View',
  };
  for (const [name, module] of Object.entries({ 'react-native': reactNative, ...modules }))
    vi.doMock(name, () => module);
  return import(/* @vite-ignore */ new URL(`../../ready-shims/${file}`, import.meta.url).pathname);
}
