import { CircleCheck } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { AssignButton } from '@/app/_team/assign-button';
import { NoHistoryNote } from '@/app/_team/no-history-note';
import { OwnerPicker } from '@/app/_team/owner-picker';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { workPath } from '@/app/_ui/paths';
import type { Engineer } from '@/lib/team/engineer';
import type { OwnerSuggestion } from '@/lib/team/owners/schema';
import type { WorkItem } from '@/lib/team/work';
import { titleOf } from '@/lib/team/work-names';

interface UpNextProps {
  slug: string;
  me: Engineer | null;
  next: { item: WorkItem; reason: string }[];
  suggestions: Map<string, OwnerSuggestion[]>;
  canEdit: boolean;
  fedByCi: boolean;
}

export function UpNext({ slug, me, next, suggestions, canEdit, fedByCi }: UpNextProps): ReactNode {
  return (
    <Card flush title="Up next" description="Unassigned work that can start now, quickest wins first.">
      {next.length === 0 && (
        <EmptyState
          icon={CircleCheck}
          title="Nothing is waiting for an owner"
          description="Every package that can be started has one."
        />
      )}
      <ol className="divide-y">
        {next.map(({ item: { name, version }, reason }) => {
          const suggested = suggestions.get(name)?.[0];
          return (
            <li key={name} className="flex items-center gap-2 px-4 py-2">
              <div className="min-w-0 flex-1 wrap-anywhere">
                <Link href={workPath(slug, name)} className="font-medium hover:underline">
                  {titleOf(name)}
                </Link>
                <p className="text-xs text-muted">{reason}</p>
                {suggested && (
                  <p className="text-xs text-muted">
                    Suggested: <span className="text-fg">{suggested.name}</span>. {suggested.reason}
                  </p>
                )}
              </div>
              {canEdit && me && (
                <AssignButton
                  name={name}
                  version={version}
                  choice={me.id}
                  label="Take"
                  description={`Take ${titleOf(name)}`}
                />
              )}
              {canEdit && <OwnerPicker name={name} version={version} assignee={null} compact={me !== null} />}
            </li>
          );
        })}
      </ol>
      {fedByCi && next.length > 0 && (
        <NoHistoryNote slug={slug} lacks="suggested owners" className="border-t px-4 py-2" />
      )}
    </Card>
  );
}
