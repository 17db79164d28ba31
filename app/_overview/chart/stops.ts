import type { BundleSeries, ChartData, ChartPoint } from './chart-data';

/** A place where the cursor can rest: a point of the history, or a commit that has only builds. */
export interface Stop {
  time: number;
  commit: string | null;
  /** The history's own point here, if it has one. */
  point?: ChartPoint;
}

export function stopsOf({ points, bundles }: ChartData): Stop[] {
  const stops: Stop[] = points.map((point) => ({ time: point.time, commit: point.commit, point }));
  const taken = new Set(stops.map(({ time }) => time));
  for (const { time, commit } of bundles.flatMap((bundle) => bundle.points)) {
    if (!taken.has(time)) stops.push({ time, commit });
    taken.add(time);
  }
  return stops.sort((a, b) => a.time - b.time);
}

/** A commit that changed a status attracts the cursor from `pull` further away, or few would be hit. */
export function nearestStop(stops: Stop[], time: number, pull: number): number {
  const distances = stops.map(
    ({ time: at, point }) => Math.abs(at - time) - (point?.backwards ? 1.2 * pull : point?.changeCount ? pull : 0),
  );
  return distances.lastIndexOf(Math.min(...distances));
}

/** The stop that a key moves to, or undefined for any other key. */
export function stopAfterKey(stops: Stop[], index: number, key: string): number | undefined {
  const changed = stops.flatMap(({ point }, at) => (point?.changeCount ? [at] : []));
  const last = stops.length - 1;
  const moves: Record<string, number> = {
    ArrowLeft: Math.max(0, index - 1),
    ArrowRight: Math.min(last, index + 1),
    ArrowDown: changed.findLast((at) => at < index) ?? 0,
    ArrowUp: changed.find((at) => at > index) ?? last,
    Home: 0,
    End: last,
  };
  return moves[key];
}

export function timingAt(bundle: BundleSeries, time: number): BundleSeries['points'][number] | undefined {
  return bundle.points.findLast((point) => point.time <= time);
}
