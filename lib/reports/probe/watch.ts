/** Called when the watched call has given its result, or failed. */
export interface Outcome<Result> {
  /** The call returned, though a promise that it returned may still be pending. */
  returned?(): void;
  done?(result: Result): void;
  failed?(error: unknown): void;
}

/** Runs the probe's own code. Whatever goes wrong in it must not reach the team's build. */
export function quietly<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Has `onCall` told of each call of a method, which gives and throws what it did before. False if there is none. */
export function watch<Self, Args extends unknown[], Result>(
  owner: unknown,
  name: string,
  onCall: (self: Self, ...args: Args) => Outcome<Result> | void,
): boolean {
  const methods = owner as Record<string, unknown> | null | undefined;
  const original = methods?.[name];
  if (!methods || typeof original !== 'function') return false;
  // A proxy keeps the properties that Expo puts on its functions and later looks for.
  const watched = new Proxy(original, {
    apply(method, self: Self, args: Args) {
      const outcome = quietly(() => onCall(self, ...args));
      if (!outcome) return Reflect.apply(method, self, args);
      const done = (result: Result): Result => {
        quietly(() => outcome.done?.(result));
        return result;
      };
      const failed = (error: unknown): never => {
        quietly(() => outcome.failed?.(error));
        throw error;
      };
      let result;
      try {
        result = Reflect.apply(method, self, args);
      } catch (error) {
        failed(error);
      }
      quietly(() => outcome.returned?.());
      return typeof result?.then === 'function' ? result.then(done, failed) : done(result);
    },
  });
  return Reflect.set(methods, name, watched);
}
