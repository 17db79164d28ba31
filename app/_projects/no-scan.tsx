import { ScanSearch, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { PageHeader } from '@/app/_ui/page-header';
import { projectPath } from '@/app/_ui/paths';
import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { projectJobs } from '@/lib/store/jobs';
import type { Project } from '@/lib/store/projects';
import { UploadCommands } from './upload-commands';

interface NoScanProps {
  project: Project;
  actor: Actor;
}

async function NextStep({ project, actor }: NoScanProps): Promise<ReactNode> {
  if (project.source === 'ci') {
    return (
      <EmptyState
        icon={Upload}
        title="Waiting for the first scan"
        description="Run this in a checkout with its full history, then have CI run it on every push. This page updates when the scan arrives."
      >
        <UploadCommands slug={project.slug} actor={actor} command="shimboard scan --upload" />
      </EmptyState>
    );
  }
  if ((await projectJobs(project.id)).scan?.state !== 'failed') {
    const description =
      project.source === 'sample'
        ? 'The sample appears here in a few seconds, with its history.'
        : 'Statuses appear here as soon as it ends. The history then fills in, commit by commit.';
    return <EmptyState icon={ScanSearch} title="The first scan is under way" description={description} />;
  }
  return (
    <EmptyState
      icon={ScanSearch}
      title="No scan has succeeded yet"
      description="Mend the cause above and rescan, or have an admin point the project at another repository or branch."
    >
      {can(actor, 'project:manage') && (
        <ButtonLink href={projectPath(project.slug, 'settings')}>Open settings</ButtonLink>
      )}
    </EmptyState>
  );
}

/** A whole page, for one that has nothing to show before the first scan. */
export function NoScan({ title, ...props }: NoScanProps & { title: string }): ReactNode {
  return (
    <>
      <PageHeader title={title} />
      <Card>
        <NextStep {...props} />
      </Card>
    </>
  );
}
