import { unknownSource } from '@/lib/sandbox/unknown';

/** How one attempt to resolve ends. `null` stands for "not found here", after which Metro tries the next place. */
export type Outcome =
  | { type: 'file'; path: string }
  | { type: 'empty' }
  /** Metro fails the build without trying further. */
  | { type: 'broken' }
  | { type: 'unknown'; because: string; source?: string };

export const EMPTY: Outcome = { type: 'empty' };
export const BROKEN: Outcome = { type: 'broken' };

export function unknown(because: string): Outcome {
  return { type: 'unknown', because };
}

/** Null unless the value came from a package. */
export function unknownIn(value: unknown, setting: string): Outcome | null {
  const source = unknownSource(value);
  return source === null
    ? null
    : { type: 'unknown', because: `${setting} takes a value from ${source}, which is not run`, source };
}
