import { ArrowRight, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { STATUS_LOOKS, StatusIcon } from '@/app/_ui/status';
import type { Status } from '@/lib/status/status';
import type { Change } from '@/lib/store/history/changes';

function StatusWord({ status }: { status: Status }): ReactNode {
  return (
    <span className="inline-flex items-center gap-1 whitespace-nowrap">
      <StatusIcon status={status} size={12} />
      {STATUS_LOOKS[status].label}
    </span>
  );
}

/** "Pending → Shimmed", with the words for a package that enters or leaves. */
export function ChangeWords({ from, to, backwards }: Omit<Change, 'name'>): ReactNode {
  return (
    <span className="inline-flex flex-wrap items-center gap-x-1.5 align-middle text-xs text-muted">
      {from ? <StatusWord status={from} /> : 'New'}
      <ArrowRight size={11} role="img" aria-hidden={false} aria-label="became" />
      <span className="flex text-fg">{to ? <StatusWord status={to} /> : 'No longer tracked'}</span>
      {backwards && (
        <span className="inline-flex items-center gap-1 font-medium whitespace-nowrap text-danger">
          <Undo2 size={12} /> Step back
        </span>
      )}
    </span>
  );
}
