import { Smartphone } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { SettingsCard } from '@/app/_native/settings-card';
import { parseSettingsQuery } from '@/app/_native/settings-query';
import { NoScan } from '@/app/_projects/no-scan';
import { scanOf } from '@/app/_shell/scan-of';
import { TeamProvider } from '@/app/_team/team-provider';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { Prose } from '@/app/_ui/code-block';
import { EmptyState } from '@/app/_ui/empty-state';
import { PageHeader } from '@/app/_ui/page-header';
import { projectPath } from '@/app/_ui/paths';
import type { ProjectPageProps } from '@/app/_ui/query';
import { can } from '@/lib/auth/permissions';
import { nativeFindings } from '@/lib/native/findings';
import { countStatuses } from '@/lib/status/status';
import { listEngineers } from '@/lib/store/team/engineers';
import { listNativeJobs } from '@/lib/store/team/native-jobs';
import { listPackageWork } from '@/lib/store/team/work';
import { AppsSection } from './apps-section';
import { Checklist } from './checklist';
import { CiSection } from './ci-section';
import { CodeSection } from './code-section';
import { PatchesSection } from './patches-section';
import { PluginsSection } from './plugins-section';
import { stepsOf } from './steps';

export const metadata: Metadata = { title: 'Native' };

export default async function NativePage({ params, searchParams }: ProjectPageProps): Promise<ReactNode> {
  const { slug } = await params;
  const { actor, project } = await authorizePage('project:read', slug);
  const [scan, work, jobs, engineers] = await Promise.all([
    scanOf(project.id),
    listPackageWork(project.id),
    listNativeJobs(project.id),
    listEngineers(project.id),
  ]);
  if (!scan) return <NoScan title="Native" project={project} actor={actor} />;
  const header = (
    <PageHeader title="Native" description={<Prose text="What stands between this app and `expo prebuild`." />} />
  );
  const settings = jobs && jobs.length > 0 && (
    <TeamProvider slug={slug} engineers={engineers} canEdit={can(actor, 'team:write')}>
      <SettingsCard
        slug={slug}
        jobs={jobs}
        query={parseSettingsQuery(await searchParams)}
        repo={{ webUrl: project.webUrl, commit: scan.commit }}
        hasExpoApp={scan.stage !== 'not-started'}
        generated={scan.generated ?? false}
      />
    </TeamProvider>
  );
  if (!scan.native && settings)
    return (
      <>
        {header}
        {settings}
      </>
    );
  if (!scan.native) {
    const description = 'The last scan says nothing of native projects. Upload one made by `shimboard scan`.';
    return (
      <>
        {header}
        <Card>
          <EmptyState icon={Smartphone} title="No native facts yet" description={<Prose text={description} />}>
            <ButtonLink href={projectPath(slug)}>Go to the overview</ButtonLink>
          </EmptyState>
        </Card>
      </>
    );
  }
  const report = scan.native;
  const statuses = new Map(work.map(({ name, status }) => [name, status]));
  const openSettings = jobs && jobs.reduce((sum, job) => sum + job.open, 0);
  const openCode = jobs?.find(({ job }) => job === 'code')?.open ?? 0;
  // A scan files some of these under their packages, so they are drawn from the report again.
  const context = { slug, repo: scan, report, statuses, findings: nativeFindings(report, openSettings) };
  return (
    <>
      {header}
      <div className="grid grid-cols-1 gap-4">
        <Checklist slug={slug} steps={stepsOf(report, countStatuses(statuses.values()), openSettings, openCode)} />
        {settings}
        <AppsSection context={context} />
        <CodeSection context={context} />
        <PluginsSection context={context} />
        <PatchesSection context={context} />
        <CiSection context={context} />
      </div>
    </>
  );
}
