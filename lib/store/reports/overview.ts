import { differences, headlineSeries } from '@/lib/reports/headline';
import { seriesPoints, type SeriesPoint } from '@/lib/reports/series-points';
import { platformName, TIMER_NAMES, type App, type Traits } from '@/lib/reports/traits';
import { chartedBuilds, listSeries } from './series';
import { lastUpload } from './uploads';

export interface OverviewBundles {
  /** The legacy and the Expo series that are most alike, as far as they exist. */
  series: { key: string; app: App; label: string; points: SeriesPoint[] }[];
  lastReportAt: string | null;
  madeUp: boolean;
}

export async function overviewBundleSeries(projectId: number): Promise<OverviewBundles> {
  const [all, last] = await Promise.all([listSeries(projectId), lastUpload(projectId)]);
  const headline = headlineSeries(all);
  const series = await Promise.all(
    headline.map(async (one, index) => ({
      key: String(one.id),
      // Timings that name no app are those that a team kept of the app it already had.
      app: one.app ?? 'legacy',
      label: labelOf(one, headline[1 - index]),
      points: seriesPoints(await chartedBuilds(one.id), 'durationMs'),
    })),
  );
  return {
    series: series.filter(({ points }) => points.length > 0),
    lastReportAt: last?.createdAt.toISOString() ?? null,
    madeUp: last?.madeUp ?? false,
  };
}

/** Names whatever makes the two lines unlike, so that nobody takes them for a fair race. */
function labelOf(series: Traits, other: Traits | undefined): string {
  const unlike = other ? differences(series, other) : [];
  const { app, platform, cache, dev, variant, runner, timer } = series;
  const parts = [
    !app && 'app not named',
    platform && platformName(platform),
    cache === 'unknown' ? unlike.includes('cache') && 'cache unknown' : cache,
    dev && 'dev',
    variant,
    unlike.includes('runner') && runner,
    unlike.includes('timer') && TIMER_NAMES[timer],
  ];
  return parts.filter(Boolean).join(', ') || TIMER_NAMES[timer];
}
