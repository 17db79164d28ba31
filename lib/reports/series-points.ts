import { median, quantile } from './statistics';

export const METRICS = ['durationMs', 'bytes', 'modules', 'hitRate'] as const;
export type Metric = (typeof METRICS)[number];
export type Figures = Record<Metric, number | null>;

export interface ChartedBuild extends Figures {
  id: number;
  at: number;
  commit: string | null;
  /** Builds that share a group make one point. */
  group: string;
}

export interface SeriesPoint {
  time: number;
  commit: string | null;
  /** The newest of its builds. */
  buildId: number;
  median: number;
  /** The 10th and 90th percentiles of its builds and their neighbours. */
  low: number;
  high: number;
  n: number;
}

/** A point often has one build, so its spread also takes in this many on each side. */
const NEIGHBOURS = 3;

/** `builds` are of one series, oldest first. */
export function seriesPoints(builds: ChartedBuild[], metric: Metric): SeriesPoint[] {
  const known = builds.filter((build) => build[metric] !== null);
  const values = known.map((build) => build[metric]!);
  const rounded = (value: number) => (metric === 'hitRate' ? Number(value.toFixed(3)) : Math.round(value));
  const points: SeriesPoint[] = [];
  for (let start = 0, end = 1; start < known.length; end++) {
    if (known[end]?.group === known[start]!.group) continue;
    const { at, commit, id } = known[end - 1]!;
    const middle = median(values.slice(start, end));
    const around = values.slice(Math.max(0, start - NEIGHBOURS), end + NEIGHBOURS);
    const [low, high] = [Math.min(middle, quantile(around, 0.1)), Math.max(middle, quantile(around, 0.9))];
    points.push({
      time: at,
      commit,
      buildId: id,
      median: rounded(middle),
      low: rounded(low),
      high: rounded(high),
      n: end - start,
    });
    start = end;
  }
  return points;
}

/** The median of each figure over the builds that have it. */
export function typicalFigures<Key extends string>(
  builds: Record<Key, number | null>[],
  keys: readonly Key[],
): Record<Key, number | null> {
  const typical = (key: Key) => {
    const values = builds.flatMap((build) => build[key] ?? []) as number[];
    return values.length > 0 ? median(values) : null;
  };
  return Object.fromEntries(keys.map((key) => [key, typical(key)])) as Record<Key, number | null>;
}
