import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { TimelineCard } from '@/app/_history/timeline-card';
import { AboutCard } from '@/app/_package/about-card';
import { MembersCard } from '@/app/_package/members-card';
import { ReadyShimCard } from '@/app/_package/ready-shim-card';
import { ResolutionCard } from '@/app/_package/resolution-card';
import { StatusCard } from '@/app/_package/status-card';
import { UsesCard } from '@/app/_package/uses-card';
import { BundleConfirmation } from '@/app/_reports/bundle-confirmation';
import { scanOf } from '@/app/_shell/scan-of';
import { PackageComments } from '@/app/_team/package-comments';
import { PackagePlan } from '@/app/_team/package-plan';
import { BackLink } from '@/app/_ui/back-link';
import { Badge } from '@/app/_ui/badge';
import { FindingsCard } from '@/app/_ui/findings-card';
import { PageHeader } from '@/app/_ui/page-header';
import { packageNameOf, packagePath, projectPath } from '@/app/_ui/paths';
import type { SearchParams } from '@/app/_ui/query';
import { StatusBadge } from '@/app/_ui/status';
import { can } from '@/lib/auth/permissions';
import { effectiveStatus } from '@/lib/status/status';
import { readFeed } from '@/lib/store/progress/feed';
import type { Project } from '@/lib/store/projects';
import { findPackage } from '@/lib/store/scans/packages';
import { getPlan } from '@/lib/store/team/plans';

const TIMELINE_LENGTH = 10;

interface PackagePageProps {
  params: Promise<{ slug: string; name: string[] }>;
  searchParams: Promise<SearchParams>;
}

export async function generateMetadata({ params }: PackagePageProps): Promise<Metadata> {
  return { title: packageNameOf((await params).name) };
}

function Heading({ slug, name, children }: { slug: string; name: string; children: ReactNode }): ReactNode {
  const title = (
    <span className="flex flex-wrap items-center gap-x-3 gap-y-1 *:tracking-normal">
      {name} {children}
    </span>
  );
  return (
    <>
      <BackLink href={projectPath(slug, 'packages')}>All packages</BackLink>
      <PageHeader title={title} />
    </>
  );
}

/** Links from the history outlive the package. */
async function formerPackage(project: Project, name: string): Promise<ReactNode> {
  if ((await readFeed(project.id, { name, limit: 1 })).entries.length === 0) notFound();
  return (
    <div className="max-w-2xl">
      <Heading slug={project.slug} name={name}>
        <Badge>No longer tracked</Badge>
      </Heading>
      <p className="mb-4 text-muted">
        The latest scan does not have it. Its owner, decision and comments are kept in case it comes back.
      </p>
      <TimelineCard title="Timeline" project={project} name={name} limit={TIMELINE_LENGTH} />
    </div>
  );
}

export default async function PackagePage({ params, searchParams }: PackagePageProps): Promise<ReactNode> {
  const [{ slug, name: segments }, query] = await Promise.all([params, searchParams]);
  const { actor, project } = await authorizePage('project:read', slug);
  const name = packageNameOf(segments);
  const [tracked, scan, { decision }] = await Promise.all([
    findPackage(project.id, name),
    scanOf(project.id),
    getPlan(project.id, name),
  ]);
  if (!tracked) return formerPackage(project, name);

  const repo = { webUrl: project.webUrl, commit: scan?.commit ?? null };
  const team = { project, name, canEdit: can(actor, 'team:write') };
  const paged = (list: string): { page: SearchParams[string]; hrefFor: (page: number) => string } => ({
    page: query[list],
    hrefFor: (page) => packagePath(slug, name, { ...query, [list]: page }),
  });
  return (
    <>
      <Heading slug={slug} name={name}>
        <StatusBadge status={effectiveStatus(tracked.status, decision?.status)} />
        {tracked.kind === 'module' && <Badge>In-repo module</Badge>}
      </Heading>
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,1fr)_20rem]">
        <div className="grid min-w-0 gap-4">
          <StatusCard slug={slug} tracked={tracked} decision={decision} />
          <FindingsCard title="Findings" findings={tracked.findings} repo={repo} {...paged('findings')} />
          <ReadyShimCard tracked={tracked} isStarted={Boolean(scan?.layout?.expo)} />
          <UsesCard tracked={tracked} isStarted={scan?.stage !== 'not-started'} repo={repo} {...paged('uses')} />
          <ResolutionCard explanations={tracked.explanations} expanded={tracked.redirects.length > 0} />
          <MembersCard tracked={tracked} repo={repo} {...paged('members')} />
          <BundleConfirmation projectId={project.id} slug={slug} name={name} />
          <PackageComments {...team} actor={actor} />
        </div>
        <div className="grid min-w-0 gap-4">
          <PackagePlan {...team} scanned={tracked.status} />
          <AboutCard tracked={tracked} repo={repo} />
          <TimelineCard title="Timeline" project={project} name={name} limit={TIMELINE_LENGTH} />
        </div>
      </div>
    </>
  );
}
