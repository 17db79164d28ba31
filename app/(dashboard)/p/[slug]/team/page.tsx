import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { currentEngineer } from '@/app/_team/current-engineer';
import { ImportDialog } from '@/app/_team/import-dialog';
import { TeamProvider } from '@/app/_team/team-provider';
import { PageHeader } from '@/app/_ui/page-header';
import { can } from '@/lib/auth/permissions';
import { listEngineers } from '@/lib/store/team/engineers';
import { listSuggestions } from '@/lib/store/team/suggestions';
import { listWork } from '@/lib/store/team/work';
import { boardCards } from '@/lib/team/board';
import { nextUp, today, workloads } from '@/lib/team/work';
import { Board } from './board';
import { ExportMenu } from './export-menu';
import { MyPackages } from './my-packages';
import { UpNext } from './up-next';
import { WorkloadCard } from './workload-card';

export const metadata: Metadata = { title: 'Team' };

const NEXT_SHOWN = 3;

interface TeamPageProps {
  params: Promise<{ slug: string }>;
  searchParams: Promise<{ by?: string }>;
}

export default async function TeamPage({ params, searchParams }: TeamPageProps): Promise<ReactNode> {
  const { slug } = await params;
  const { actor, project } = await authorizePage('project:read', slug);
  const [work, engineers] = await Promise.all([listWork(project.id), listEngineers(project.id)]);
  const me = await currentEngineer(slug, engineers, actor);
  const next = nextUp(work).slice(0, NEXT_SHOWN);
  const suggestions = await listSuggestions(
    project.id,
    engineers,
    next.map(({ item }) => item.name),
  );
  const day = today();
  const cards = boardCards(work, day);
  const canEdit = can(actor, 'team:write');
  const fedByCi = project.source === 'ci';
  return (
    <TeamProvider slug={slug} engineers={engineers} canEdit={canEdit}>
      <PageHeader
        title="Team"
        description="Who is on what, and what to take next."
        actions={
          <>
            {canEdit && <ImportDialog slug={slug} />}
            <ExportMenu slug={slug} />
          </>
        }
      />
      <div className="grid grid-cols-1 gap-4">
        <WorkloadCard workloads={workloads(work, engineers, day)} meId={me?.id} canEdit={canEdit} fedByCi={fedByCi} />
        {work.length > 0 && (
          <div className="grid grid-cols-1 gap-4 lg:auto-cols-fr lg:grid-flow-col">
            {engineers.length > 0 && <MyPackages slug={slug} me={me} cards={cards} />}
            <UpNext slug={slug} me={me} next={next} suggestions={suggestions} canEdit={canEdit} fedByCi={fedByCi} />
          </div>
        )}
        <Board cards={cards} by={(await searchParams).by === 'engineer' ? 'engineer' : 'status'} />
      </div>
    </TeamProvider>
  );
}
