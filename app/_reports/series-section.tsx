import { Check, GitCompareArrows } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { formatNumber } from '@/app/_ui/format';
import type { SearchParams } from '@/app/_ui/query';
import { LinkTabs } from '@/app/_ui/segmented';
import { Table, Td, Th } from '@/app/_ui/table';
import type { Regression } from '@/lib/reports/api-schema';
import { headlineSeries, type Series } from '@/lib/reports/headline';
import { METRICS, seriesPoints } from '@/lib/reports/series-points';
import { seriesConditions, seriesName } from '@/lib/reports/traits';
import { chartedBuilds, currentFigures, TYPICAL_OF } from '@/lib/store/reports/series';
import { comparePath } from './build-paths';
import type { ChartPoint } from './chart-rows';
import { FIGURES, figureText } from './figures';
import { SeriesChart } from './series-chart';
import { looksOf, MAX_LINES } from './series-looks';

interface Props {
  slug: string;
  series: Series[];
  regressions: Regression[];
  search: SearchParams;
  hrefWith(changes: Record<string, string | null>): string;
}

const LISTED = 30;

/** The chart, and the table that chooses its lines. */
export async function SeriesSection({ slug, series, regressions, search, hrefWith }: Props): Promise<ReactNode> {
  const chartable = series.filter(({ lastAt }) => lastAt !== null);
  if (chartable.length === 0) return null;
  const asked = String(search.series)
    .split(',')
    .flatMap((id) => chartable.filter((one) => String(one.id) === id));
  const fallback = headlineSeries(chartable);
  const shown = [...new Set(asked.length > 0 ? asked : fallback.length > 0 ? fallback : chartable.slice(0, 1))].slice(
    0,
    MAX_LINES,
  );
  const metric =
    METRICS.find((name) => name === search.metric) ??
    (shown.every(({ timer }) => timer === 'none') ? 'bytes' : 'durationMs');
  const listed = chartable
    .filter((one, index) => index < LISTED || shown.includes(one))
    .sort((a, b) => seriesName(a).localeCompare(seriesName(b)) || a.id - b.id);
  const [figures, builds] = await Promise.all([
    currentFigures(listed.map(({ id }) => id)),
    Promise.all(shown.map(({ id }) => chartedBuilds(id))),
  ]);

  const looks = looksOf(shown);
  const lines = shown.map((one, index) => ({
    ...looks[index]!,
    name: shown.some((other) => other !== one && seriesName(other) === seriesName(one))
      ? `${seriesName(one)} · ${seriesConditions(one)}`
      : seriesName(one),
    points: seriesPoints(builds[index]!, metric).map(({ time, median, low, high, buildId, commit }): ChartPoint => [
      time,
      median,
      low,
      high,
      buildId,
      commit?.slice(0, 7) ?? null,
    ]),
  }));
  const marks = regressions
    .filter(({ seriesId }) => metric === 'durationMs' && shown.some(({ id }) => id === seriesId))
    .map(({ date }) => Date.parse(date));
  const tabs = METRICS.map((name) => ({
    label: FIGURES[name].name,
    href: hrefWith({ metric: name }),
    current: name === metric,
  }));
  const toggled = (one: Series) =>
    shown.includes(one) ? shown.filter((other) => other !== one) : [...shown, one].slice(-MAX_LINES);

  return (
    <>
      <SeriesChart
        slug={slug}
        metric={metric}
        lines={lines}
        marks={[...new Set(marks)]}
        actions={<LinkTabs label="Figure" tabs={tabs} />}
      />
      <Card
        flush
        title="Series"
        description={`Only like builds share a series. Figures are medians of the last ${TYPICAL_OF}.${chartable.length > listed.length ? ` These are the ${listed.length} most recently built of ${formatNumber(chartable.length)}.` : ''}`}
        actions={
          chartable.length > 1 && (
            <ButtonLink
              size="sm"
              icon={GitCompareArrows}
              href={comparePath(
                slug,
                `s${shown[0]!.id}`,
                `s${(shown[1] ?? chartable.find((one) => one !== shown[0])!).id}`,
              )}
            >
              Compare series
            </ButtonLink>
          )
        }
      >
        <Table label="Series">
          <thead>
            <tr>
              <Th>Show in the chart</Th>
              {METRICS.map((name) => (
                <Th key={name} numeric>
                  {FIGURES[name].name}
                </Th>
              ))}
              <Th numeric>Builds</Th>
            </tr>
          </thead>
          <tbody>
            {listed.map((one) => (
              <tr key={one.id}>
                <Td className="min-w-48 sm:min-w-64">
                  <Link
                    href={hrefWith({
                      series: toggled(one)
                        .map(({ id }) => id)
                        .join(),
                    })}
                    scroll={false}
                    prefetch={false}
                    className="flex items-start gap-2.5"
                  >
                    <span
                      className={`mt-[3px] grid size-3.5 shrink-0 place-items-center rounded-xs border ${shown.includes(one) ? 'border-accent bg-accent text-surface' : 'border-line-strong'}`}
                    >
                      {shown.includes(one) && <Check size={11} strokeWidth={3} />}
                    </span>
                    <span className="sr-only">{shown.includes(one) ? 'Hide' : 'Show'}</span>
                    <span className="wrap-anywhere">
                      <span className="mr-2 font-medium">{seriesName(one)}</span>{' '}
                      <span className="text-xs text-muted max-lg:block">{seriesConditions(one)}</span>
                    </span>
                  </Link>
                </Td>
                {METRICS.map((name) => (
                  <Td key={name} numeric>
                    {figureText(name, figures.get(one.id)?.[name])}
                  </Td>
                ))}
                <Td numeric>{formatNumber(one.total)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      </Card>
    </>
  );
}
