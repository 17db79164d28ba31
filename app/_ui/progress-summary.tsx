import type { ReactNode } from 'react';
import { percentOf } from '@/lib/progress/percent';
import { progressOf, type StatusCounts } from '@/lib/status/status';
import { StatusBar } from './status';

/** A percentage never appears without its parts. */
export function progressParts(counts: StatusCounts): string {
  const { migrated, shimmed, remaining } = progressOf(counts);
  return `${migrated} migrated, ${shimmed} shimmed, ${remaining} to go`;
}

export function ProgressSummary({ counts }: { counts: StatusCounts }): ReactNode {
  const { ratio } = progressOf(counts);
  return (
    <div className="grid gap-2">
      <p className="flex flex-wrap items-baseline gap-x-2 text-muted">
        {ratio !== null && <span className="text-xl font-semibold tracking-tight text-fg">{percentOf(ratio)}%</span>}{' '}
        {ratio === null ? 'No package needs work' : progressParts(counts)}
      </p>
      <StatusBar counts={counts} className="h-1.5" />
    </div>
  );
}
