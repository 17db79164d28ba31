import type { ReactNode } from 'react';
import { Card, Facts } from '@/app/_ui/card';
import { projectSettings } from '@/lib/store/project-settings';
import type { Project, Source } from '@/lib/store/projects';
import { RepositoryForm } from './repository-form';

const SOURCE_WORDS: Record<Source, string> = {
  path: 'Scanned from a folder on the server.',
  url: 'Fetched from a git URL and scanned on the server.',
  ci: 'Fed by scans that CI uploads. The server has no copy of the code.',
  sample: 'A generated sample, scanned like any other repository.',
};

export async function RepositoryCard({
  project,
  canManage,
}: {
  project: Project;
  canManage: boolean;
}): Promise<ReactNode> {
  return (
    <Card id="repository" title="Repository" description={SOURCE_WORDS[project.source]}>
      {canManage ? (
        <RepositoryForm slug={project.slug} settings={await projectSettings(project.id)} />
      ) : (
        <Facts
          facts={[
            ['Project name', project.name],
            ['Branch', project.branch],
            ['Web page', project.webUrl],
          ]}
        />
      )}
    </Card>
  );
}
