import { InputError } from '@/lib/input/input-error';
import type { Commit } from '@/lib/repo/commits';
import { emptyCounts, type Status } from '@/lib/status/status';
import type { Analysis } from './analysis';
import { NoAppError } from './layout/layout';
import type { Past } from './past/removal';
import { judgeAll } from './packages/judge';
import type { HistoryPoint } from './schema';

type State = ReadonlyMap<string, { status: Status; uses: number }>;

/** Turns the statuses at each commit into what changed since the commit before. */
export class PointMaker {
  private state: State = new Map();
  private readonly positions: Map<string, number>;
  private remembered = 0;

  /** @param commits From the baseline to the tip. */
  constructor(
    private readonly past: Past,
    private readonly commits: readonly Commit[],
  ) {
    this.positions = new Map(commits.map(({ commit }, index) => [commit, index]));
  }

  /** @param analysis Of the view at that commit; null when the clone lacks its objects. */
  pointAt(index: number, analysis: Analysis | null): HistoryPoint {
    const before = this.state;
    const read = analysis ? this.stateAt(index, analysis) : 'The clone lacks objects of this commit.';
    const after = typeof read === 'string' ? before : read;
    this.state = after;

    const point: HistoryPoint = {
      ...this.commits[index]!,
      counts: emptyCounts(),
      changes: [],
      uses: emptyCounts(),
      useChanges: [],
    };
    for (const { status, uses } of after.values()) {
      point.counts[status] += 1;
      point.uses[status] += uses;
    }
    for (const name of [...new Set([...before.keys(), ...after.keys()])].sort()) {
      const [was, is] = [before.get(name), after.get(name)];
      if (was?.status !== is?.status) point.changes.push({ name, from: was?.status ?? null, to: is?.status ?? null });
      if ((was?.uses ?? 0) !== (is?.uses ?? 0)) point.useChanges.push({ name, uses: is?.uses ?? 0 });
    }
    return typeof read === 'string' ? { ...point, unreadable: read } : point;
  }

  /** The state, or why there is none. */
  private stateAt(index: number, analysis: Analysis): State | string {
    const { removals } = this.past;
    const known = this.remembered;
    const happened = (next: number): boolean =>
      next < removals.length && this.positions.get(removals[next]!.commit!.commit)! <= index;
    while (happened(this.remembered)) this.remembered++;
    if (this.remembered > known) analysis.removals.set(removals.slice(0, this.remembered));
    try {
      return new Map(judgeAll(analysis).map(({ name, status, uses }) => [name, { status, uses: uses.length }]));
    } catch (error) {
      if (error instanceof NoAppError && this.state.size === 0) return this.state;
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }
}
