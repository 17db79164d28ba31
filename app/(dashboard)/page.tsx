import { FolderGit2, Plus, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { AddProject } from '@/app/_projects/add-project';
import { ProjectCard } from '@/app/_projects/project-card';
import { HomeFrame } from '@/app/_shell/home-frame';
import { ButtonLink } from '@/app/_ui/button';
import { EmptyState } from '@/app/_ui/empty-state';
import { PageHeader } from '@/app/_ui/page-header';
import { can } from '@/lib/auth/permissions';
import { listProjects } from '@/lib/store/projects';

function Welcome({ canAdd, canInvite }: { canAdd: boolean; canInvite: boolean }): ReactNode {
  return (
    <div className="mx-auto max-w-2xl">
      <div className="pt-4 pb-8 text-center sm:pt-12">
        <h1 className="text-3xl font-semibold tracking-tight text-balance">See your whole move to Expo</h1>
        <p className="mx-auto mt-3 max-w-lg text-base text-balance text-muted">
          What is left, whether each shim really works, who is on it, and what it has done to bundle time. All computed
          from the code.
        </p>
      </div>
      {canAdd ? (
        <AddProject />
      ) : (
        <EmptyState icon={FolderGit2} title="No project yet" description="Ask an admin to add a repository." />
      )}
      {canInvite && (
        <div className="mt-6 text-center">
          <ButtonLink href="/people" variant="ghost" icon={Users}>
            Invite your team
          </ButtonLink>
        </div>
      )}
    </div>
  );
}

export default async function ProjectsPage(): Promise<ReactNode> {
  const { actor } = await authorizePage('project:list');
  const projects = await listProjects();
  const canAdd = can(actor, 'project:create');
  const add = (
    <ButtonLink href="/new" variant="primary" icon={Plus}>
      Add a project
    </ButtonLink>
  );
  return (
    <HomeFrame actor={actor}>
      {projects.length === 0 ? (
        <Welcome canAdd={canAdd} canInvite={actor.kind === 'user' && can(actor, 'people:manage')} />
      ) : (
        <>
          <PageHeader title="Projects" actions={canAdd && add} />
          <div className="grid gap-4 sm:grid-cols-2">
            {projects.map((project) => (
              <ProjectCard key={project.id} project={project} />
            ))}
          </div>
        </>
      )}
    </HomeFrame>
  );
}
