'use client';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTeam } from '@/app/_team/team-provider';
import { Avatar } from '@/app/_ui/avatar';
import { Badge } from '@/app/_ui/badge';
import { Meter } from '@/app/_ui/meter';
import { projectPath } from '@/app/_ui/paths';
import { Table, Td, Th } from '@/app/_ui/table';
import type { Workload } from '@/lib/team/work';
import { EditEngineerDialog } from './edit-engineer-dialog';
import { useFirst } from './use-first';

const FIRST_ROWS = 10;
const WIDE_ONLY = 'max-sm:hidden';

export function WorkloadTable({ workloads, meId }: { workloads: Workload[]; meId?: number }): ReactNode {
  const { slug, canEdit } = useTeam();
  const [shown, more] = useFirst(workloads, FIRST_ROWS);
  const most = Math.max(1, ...workloads.map((workload) => workload.open));
  const alarm = (count: number): string => (count > 0 ? 'font-medium text-danger' : 'text-muted');
  return (
    <>
      <Table label="Workload">
        <thead>
          <tr>
            <Th>Engineer</Th>
            <Th className="sm:w-1/3">Open</Th>
            <Th numeric className={WIDE_ONLY}>
              Open uses
            </Th>
            <Th numeric className={WIDE_ONLY}>
              Blocked
            </Th>
            <Th numeric className={WIDE_ONLY}>
              Overdue
            </Th>
            <Th numeric>Done</Th>
            {canEdit && (
              <Th className="w-12">
                <span className="sr-only">Actions</span>
              </Th>
            )}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ engineer, open, uses, blocked, overdue, done }) => (
            <tr key={engineer.id}>
              <Td>
                <span className="flex items-center gap-2">
                  <Avatar name={engineer.name} />
                  <Link
                    href={projectPath(slug, 'packages', { owner: engineer.id })}
                    prefetch={false}
                    className="font-medium wrap-anywhere hover:underline"
                  >
                    {engineer.name}
                  </Link>
                  {engineer.id === meId && <Badge>You</Badge>}
                </span>
              </Td>
              <Td>
                <span className="flex items-center gap-2">
                  <span className="w-6 shrink-0 tabular-nums">{open}</span>
                  <Meter ratio={open / most} className={`flex-1 ${WIDE_ONLY}`} />
                </span>
              </Td>
              <Td numeric className={WIDE_ONLY}>
                {uses}
              </Td>
              <Td numeric className={`${WIDE_ONLY} ${alarm(blocked)}`}>
                {blocked}
              </Td>
              <Td numeric className={`${WIDE_ONLY} ${alarm(overdue)}`}>
                {overdue}
              </Td>
              <Td numeric>{done}</Td>
              {canEdit && (
                <Td className="py-0!">
                  <EditEngineerDialog engineer={engineer} />
                </Td>
              )}
            </tr>
          ))}
        </tbody>
      </Table>
      {more && <div className="border-t px-1.5 pb-1.5">{more}</div>}
    </>
  );
}
