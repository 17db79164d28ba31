import { useSyncExternalStore } from 'react';

const neverChanges = (): (() => void) => () => {};

/** A constant that only the browser knows. The server, and so hydration, uses `fallback`. */
export function useBrowserValue<Value>(read: () => Value, fallback: Value): Value {
  return useSyncExternalStore(neverChanges, read, () => fallback);
}
