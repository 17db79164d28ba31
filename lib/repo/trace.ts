// What a computation saw of a view. While all of it still holds, the computation would give the same result.
import { sameValue } from './same-value';
import type { RepoView } from './view';

export type Seen =
  | [what: 'folder' | 'group' | 'content', subject: string, state: string | null]
  | [what: 'derived', path: string, contentId: string, kind: string];

export class Trace {
  /** False once a file could not be read: the same content may be readable after a fetch. */
  whole = true;
  private readonly seen = {
    folder: new Map<string, Seen>(),
    group: new Map<string, Seen>(),
    content: new Map<string, Seen>(),
    derived: new Map<string, Seen>(),
  };

  note(what: Seen[0], key: string, describe: () => Seen): void {
    if (!this.seen[what].has(key)) this.seen[what].set(key, describe());
  }

  spoil(): void {
    this.whole = false;
  }

  toJSON(): Seen[] {
    return Object.values(this.seen).flatMap((seen) => [...seen.values()]);
  }
}

/** @param rederive A file's derived value as it is now; undefined for a kind that the caller cannot derive. */
export function stillHolds(
  view: RepoView,
  trace: readonly Seen[],
  rederive: (kind: string, path: string) => unknown,
): boolean {
  return trace.every(([what, subject, state, kind]) => {
    if (what !== 'derived') return view.stateOf(what, subject) === state;
    if (view.stateOf('content', subject) === state) return true;
    const before = view.kept(kind, state);
    return before !== undefined && sameValue(before, rederive(kind, subject));
  });
}
