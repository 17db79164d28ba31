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

  /** Takes over what an earlier computation saw, when part of its result is used again. */
  adopt(earlier: readonly Seen[]): void {
    for (const seen of earlier) this.note(seen[0], (seen[3] ?? '') + seen[1], () => seen);
  }

  spoil(): void {
    this.whole = false;
  }

  toJSON(): Seen[] {
    return Object.values(this.seen).flatMap((seen) => [...seen.values()]);
  }
}

/**
 * The part of a trace that no longer holds.
 * @param rederive A file's derived value as it is now; undefined for a kind that the caller cannot derive.
 */
export function outdated(
  view: RepoView,
  trace: readonly Seen[],
  rederive: (kind: string, path: string) => unknown,
): Seen[] {
  return trace.filter(([what, subject, state, kind]) => {
    if (what !== 'derived') return view.stateOf(what, subject) !== state;
    if (view.stateOf('content', subject) === state) return false;
    const before = view.kept(kind, state);
    return before === undefined || !sameValue(before, rederive(kind, subject));
  });
}
