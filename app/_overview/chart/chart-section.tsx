import { ChartArea } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { projectPath } from '@/app/_ui/paths';
import type { SearchParams } from '@/app/_ui/query';
import { Time } from '@/app/_ui/time';
import { counted } from '@/lib/input/wording';
import { lastPoint } from '@/lib/store/history/points';
import { historySeries } from '@/lib/store/history/series';
import type { Project } from '@/lib/store/projects';
import { overviewBundleSeries, type OverviewBundles } from '@/lib/store/reports/overview';
import { chartData } from './chart-data';
import { MigrationChart } from './migration-chart';
import { parseRange } from './range';

interface ChartSectionProps {
  project: Project;
  query: SearchParams;
  backfilling: boolean;
  /** How many packages a decision gives another status than the scan does. */
  decided: number;
}

function BundleNote({ slug, bundles, drawn }: { slug: string; bundles: OverviewBundles; drawn: boolean }): ReactNode {
  const { lastReportAt, madeUp } = bundles;
  return (
    <>
      {drawn && madeUp && <strong className="font-medium text-fg">These timings are made up. </strong>}
      {drawn
        ? 'Bands show CI’s spread; dots mark status changes. '
        : `No bundle times ${lastReportAt ? 'in this range' : 'yet'}. `}
      {lastReportAt && (
        <>
          Last report: <Time date={lastReportAt} relative />.{' '}
        </>
      )}
      <Link href={projectPath(slug, 'builds')} prefetch={false} className="link whitespace-nowrap">
        {lastReportAt ? 'See builds' : 'Send them from CI'}
      </Link>
    </>
  );
}

function NoHistory({ project, backfilling }: Pick<ChartSectionProps, 'project' | 'backfilling'>): ReactNode {
  if (backfilling)
    return (
      <EmptyState
        icon={ChartArea}
        title="Reading the history"
        description="The chart fills in as each commit since the baseline is scanned."
      />
    );
  const description =
    project.source === 'ci'
      ? 'Each scan that CI uploads from the tracked branch adds a point.'
      : 'Each new commit on the tracked branch adds a point. To chart earlier commits, choose an earlier baseline in Settings.';
  return <EmptyState icon={ChartArea} title="The history starts here" description={description} />;
}

export async function ChartSection({ project, query, backfilling, decided }: ChartSectionProps): Promise<ReactNode> {
  const { id, slug } = project;
  const range = parseRange(query, (await lastPoint(id))?.time ?? project.createdAt.getTime());
  const [series, bundles] = await Promise.all([historySeries(id, range), overviewBundleSeries(id)]);

  if (series.totalCommits < 2 && bundles.series.length === 0) {
    return (
      <Card title="Progress">
        <NoHistory project={project} backfilling={backfilling} />
        <p className="text-center text-xs text-muted">
          <BundleNote slug={slug} bundles={bundles} drawn={false} />
        </p>
      </Card>
    );
  }
  const data = chartData(series, bundles.series, range);
  if (!data.domain.every(Number.isFinite)) {
    return (
      <Card title="Progress">
        <EmptyState icon={ChartArea} title="Nothing in this range" description="It lies outside the history.">
          <ButtonLink href={projectPath(slug)}>Show all</ButtonLink>
        </EmptyState>
      </Card>
    );
  }
  const description = [
    counted(series.commits, 'commit') + (backfilling ? ' so far' : ''),
    decided > 0 && `as scanned, before ${counted(decided, 'decision')}`,
    series.thinned && 'zoom in for every change',
  ];
  return (
    <MigrationChart
      slug={slug}
      data={data}
      choice={range.choice}
      description={description.filter(Boolean).join(' · ')}
      bundleNote={<BundleNote slug={slug} bundles={bundles} drawn={data.bundles.length > 0} />}
    />
  );
}
