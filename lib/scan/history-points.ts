import { InputError } from '@/lib/input/input-error';
import type { NativeSetting } from '@/lib/native/settings/schema';
import type { Commit } from '@/lib/repo/commits';
import { countOpenJobs, countSettings, settingChanges } from '@/lib/status/settings';
import type { Stage } from '@/lib/status/stage';
import { emptyCounts, type Status } from '@/lib/status/status';
import type { Analysis } from './analysis';
import { NoAppError } from './layout/layout';
import { nativeSettingsOf } from './native-settings';
import type { Past } from './past/removal';
import { judgeAll } from './packages/judge';
import type { HistoryPoint } from './schema';
import { stageAt } from './stage';

interface State {
  packages: ReadonlyMap<string, { status: Status; uses: number }>;
  settings: NativeSetting[];
  stage: Stage;
}

const EMPTY: State = { packages: new Map(), settings: [], stage: 'not-started' };

/** Turns the statuses at each commit into what changed since the commit before. */
export class PointMaker {
  private state = EMPTY;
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
      stage: after.stage,
      counts: emptyCounts(),
      changes: [],
      uses: emptyCounts(),
      useChanges: [],
      settings: countSettings(after.settings),
      openJobs: countOpenJobs(after.settings),
      settingChanges: settingChanges(before.settings, after.settings),
    };
    for (const { status, uses } of after.packages.values()) {
      point.counts[status] += 1;
      point.uses[status] += uses;
    }
    for (const name of [...new Set([...before.packages.keys(), ...after.packages.keys()])].sort()) {
      const [was, is] = [before.packages.get(name), after.packages.get(name)];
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
      const packages = new Map(
        judgeAll(analysis).map(({ name, status, uses }) => [name, { status, uses: uses.length }]),
      );
      const settings = nativeSettingsOf(analysis);
      return { packages, settings, stage: stageAt(analysis, settings) };
    } catch (error) {
      if (error instanceof NoAppError && this.state.packages.size === 0) return this.state;
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }
}
