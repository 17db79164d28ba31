import { SETTING_STATUSES } from '@/lib/status/settings';
import type { Stage } from '@/lib/status/stage';
import { STATUSES } from '@/lib/status/status';
import type { Change } from '@/lib/store/history/changes';
import type { Series } from '@/lib/store/history/series';
import type { OverviewBundles } from '@/lib/store/reports/overview';
import { DAY_MS, type Range } from './range';

export type Measure = 'packages' | 'uses' | 'settings';
export type BundleSeries = OverviewBundles['series'][number];
export type Domain = [from: number, to: number];

/** Kept small: a page carries a few hundred. */
export interface ChartPoint extends Record<Measure, number[]> {
  time: number;
  date: string;
  commit: string;
  author: string;
  subject: string;
  changes: Change[];
  changeCount: number;
  backwards: boolean;
  rulesChanged: boolean;
  stage?: Stage;
}

export interface ChartData {
  domain: Domain;
  points: ChartPoint[];
  bundles: BundleSeries[];
}

const CHANGES_SHOWN = 4;
const SUBJECT_LENGTH = 120;
/** Room after the newest point, or its step would have no width. */
const TAIL = 0.02;
/** Room for the baseline, when the first change follows it so closely that the step could not be seen. */
const LEAD = 0.03;

export function chartData(series: Series, allBundles: BundleSeries[], range: Range): ChartData {
  const first = Math.max(range.from ?? -Infinity, series.points[0]?.time ?? -Infinity);
  const bundles = allBundles
    .map((bundle) => ({
      ...bundle,
      points: bundle.points.filter(({ time }) => time >= (range.from ?? -Infinity) && time <= (range.to ?? Infinity)),
    }))
    .filter(({ points }) => points.length > 0);
  // With no history to go by, the builds set the start. Otherwise builds from before the baseline are left out.
  const times = bundles.flatMap(({ points }) => points.map(({ time }) => time));
  const from = series.totalCommits > 1 ? first : Math.min(...times, series.points[0]?.time ?? Infinity);
  const last = Math.max(from, ...times, series.points.at(-1)?.time ?? -Infinity);
  const to = range.to ?? last + ((last - from) * TAIL || DAY_MS);

  const firstStep = series.points.slice(1).find(({ changeCount }) => changeCount > 0)?.time ?? Infinity;
  const cramped = series.points[0]?.time === from && firstStep - from < ((to - from) * LEAD) / 3;
  // A lone commit goes in the middle, where its builds are not cut off by the axis.
  const lead = last === from ? DAY_MS : cramped ? (to - from) * LEAD : 0;
  const start = Math.round(from - lead);

  const points = series.points.map((point, index) => ({
    time: cramped && index === 0 ? start : Math.max(point.time, from),
    date: point.date,
    commit: point.commit,
    author: point.author,
    subject: point.subject.slice(0, SUBJECT_LENGTH),
    packages: STATUSES.map((status) => point.counts[status]),
    uses: STATUSES.map((status) => point.uses[status]),
    settings: SETTING_STATUSES.map((status) => point.settings?.[status] ?? 0),
    stage: point.stage,
    rulesChanged: point.rulesChanged,
    changes: point.changes.slice(0, CHANGES_SHOWN),
    changeCount: point.changeCount,
    backwards: point.backwards,
  }));
  return {
    domain: [start, to],
    points,
    bundles: bundles.map((bundle) => ({ ...bundle, points: bundle.points.filter(({ time }) => time >= from) })),
  };
}
