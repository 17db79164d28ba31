import { UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import type { Workload } from '@/lib/team/work';
import { AddEngineersDialog } from './add-engineers-dialog';
import { WorkloadTable } from './workload-table';

export function WorkloadCard({
  workloads,
  meId,
  canEdit,
  fedByCi,
}: {
  workloads: Workload[];
  meId?: number;
  canEdit: boolean;
  fedByCi: boolean;
}): ReactNode {
  return (
    <Card
      flush
      title="Workload"
      description="Open packages are those that do not run on Expo yet."
      actions={canEdit && <AddEngineersDialog first={workloads.length === 0} fedByCi={fedByCi} />}
    >
      {workloads.length > 0 ? (
        <WorkloadTable workloads={workloads} meId={meId} />
      ) : (
        <EmptyState
          icon={UsersRound}
          title="No engineers yet"
          description={
            canEdit
              ? `Add them by name${fedByCi ? '' : ' or from the repository’s git authors'}, or import your spreadsheet. They need no account.`
              : 'A member or an admin can add them.'
          }
        />
      )}
    </Card>
  );
}
