import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { TimelineCard } from '@/app/_history/timeline-card';
import { AttentionCard } from '@/app/_overview/attention-card';
import { ChartSection } from '@/app/_overview/chart/chart-section';
import { CoverageCard } from '@/app/_overview/coverage-card';
import { ForecastNote } from '@/app/_overview/forecast-note';
import { Headline } from '@/app/_overview/headline';
import { LayoutLine } from '@/app/_overview/layout-line';
import { nativeAttention } from '@/app/_overview/native-attention';
import { NextStepsCard } from '@/app/_overview/next-steps-card';
import { scanAttention } from '@/app/_overview/scan-attention';
import { StartPlanCard } from '@/app/_overview/start-plan-card';
import { NoScan } from '@/app/_projects/no-scan';
import { scanOf } from '@/app/_shell/scan-of';
import { PageHeader } from '@/app/_ui/page-header';
import { projectPath } from '@/app/_ui/paths';
import type { ProjectPageProps } from '@/app/_ui/query';
import type { Forecast } from '@/lib/progress/forecast';
import { progressOf } from '@/lib/status/status';
import { pointAt } from '@/lib/store/history/points';
import { isBackfilling, isSampleUnfinished } from '@/lib/store/progress/backfill';
import { currentPackages } from '@/lib/store/progress/current';
import { projectForecast } from '@/lib/store/progress/forecast';
import { currentStanding } from '@/lib/store/progress/standing';
import { reportsAttention } from '@/lib/store/reports/attention';
import { teamAttention } from '@/lib/store/team/attention';

export const metadata: Metadata = { title: 'Overview' };

const NOT_YET: Forecast = { kind: 'none', reason: 'The history is still being read.' };

export default async function OverviewPage({ params, searchParams }: ProjectPageProps): Promise<ReactNode> {
  const [{ slug }, query] = await Promise.all([params, searchParams]);
  const { actor, project } = await authorizePage('project:read', slug);
  const [scan, standing] = await Promise.all([scanOf(project.id), currentStanding(project.id)]);
  if (!scan || !standing || (await isSampleUnfinished(project)))
    return <NoScan title="Overview" project={project} actor={actor} />;

  const [packages, first, backfilling, fromReports, fromTeam] = await Promise.all([
    currentPackages(project.id),
    pointAt(project.id, 0),
    isBackfilling(project.id, scan.commit),
    reportsAttention(project),
    teamAttention(project),
  ]);
  const isDone = standing.stage === 'done';
  const toGo = isDone ? 0 : progressOf(standing.counts).remaining + standing.jobs.filter(({ open }) => open > 0).length;
  const forecast = backfilling && toGo > 0 ? NOT_YET : await projectForecast(project.id, toGo);
  const decided = packages.filter(({ status, scanned }) => status !== scanned).length;

  return (
    <>
      <PageHeader title="Overview" description={<LayoutLine scan={scan} webUrl={project.webUrl} first={first} />} />
      <Headline
        slug={slug}
        standing={standing}
        forecast={standing.stage !== 'not-started' && <ForecastNote forecast={forecast} />}
      />
      {scan.stage === 'not-started' && (
        <StartPlanCard
          project={project}
          packages={packages}
          settings={standing.jobs.reduce((sum, { open }) => sum + open, 0)}
        />
      )}
      <div className="mt-4 flex flex-col gap-4 xl:flex-row xl:items-start">
        <div className="grid min-w-0 flex-1 gap-4 max-xl:contents">
          <ChartSection project={project} query={query} backfilling={backfilling} decided={decided} />
          <NextStepsCard
            title={isDone ? 'Worth tidying' : 'To do in the repository'}
            findings={scan.findings}
            repo={{ webUrl: project.webUrl, commit: scan.commit }}
            page={query.findings}
            hrefFor={(findings) => projectPath(slug, '', { ...query, findings })}
          />
          {!backfilling && <TimelineCard title="Latest status changes" project={project} only="code" limit={5} />}
        </div>
        <div className="grid gap-4 max-xl:contents xl:w-88">
          <AttentionCard
            title={isDone ? 'Worth watching' : 'Needs attention'}
            items={[
              ...scanAttention(slug, scan, packages),
              ...nativeAttention(slug, standing),
              ...fromReports,
              ...(isDone ? [] : fromTeam),
            ]}
            className="max-xl:order-first"
          />
          <CoverageCard scan={scan} />
        </div>
      </div>
    </>
  );
}
