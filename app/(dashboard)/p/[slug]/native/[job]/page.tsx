import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { TimelineCard } from '@/app/_history/timeline-card';
import { HarmBadge, SettingList } from '@/app/_native/setting-list';
import { scanOf } from '@/app/_shell/scan-of';
import { PackageComments } from '@/app/_team/package-comments';
import { PackagePlan } from '@/app/_team/package-plan';
import { TeamProvider } from '@/app/_team/team-provider';
import { BackLink } from '@/app/_ui/back-link';
import { Card } from '@/app/_ui/card';
import { PageHeader } from '@/app/_ui/page-header';
import { packageNameOf, projectPath } from '@/app/_ui/paths';
import { can } from '@/lib/auth/permissions';
import { counted } from '@/lib/input/wording';
import { jobTitle } from '@/lib/status/settings';
import { listNativeJobs } from '@/lib/store/team/native-jobs';
import { scannedStatusOf } from '@/lib/team/native-work';

interface JobPageProps {
  params: Promise<{ slug: string; job: string }>;
}

export async function generateMetadata({ params }: JobPageProps): Promise<Metadata> {
  return { title: jobTitle(packageNameOf([(await params).job])) };
}

export default async function JobPage({ params }: JobPageProps): Promise<ReactNode> {
  const { slug, job: wanted } = await params;
  const { actor, project } = await authorizePage('project:read', slug);
  const [jobs, scan] = await Promise.all([listNativeJobs(project.id), scanOf(project.id)]);
  const job = jobs?.find((each) => each.job === packageNameOf([wanted]));
  if (!job) notFound();

  const team = { project, name: job.name, canEdit: can(actor, 'team:write') };
  const title = (
    <span className="flex flex-wrap items-center gap-x-3 gap-y-1 *:tracking-normal">
      {job.title} <HarmBadge harm={job.harm} />
    </span>
  );
  return (
    <>
      <BackLink href={projectPath(slug, 'native')}>All native settings</BackLink>
      <PageHeader title={title} />
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="grid min-w-0 gap-4">
          <TeamProvider slug={slug} engineers={[]} canEdit={team.canEdit}>
            <Card flush title={`${job.open} of ${counted(job.settings.length, 'setting')} open`}>
              <SettingList
                withIds
                settings={job.settings}
                repo={{ webUrl: project.webUrl, commit: scan?.commit ?? null }}
              />
            </Card>
          </TeamProvider>
          <PackageComments {...team} actor={actor} />
        </div>
        <div className="grid min-w-0 gap-4">
          <PackagePlan {...team} scanned={scannedStatusOf(job)} />
          <TimelineCard title="Timeline" project={project} name={job.name} limit={10} />
        </div>
      </div>
    </>
  );
}
