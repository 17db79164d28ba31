import type { ReactNode } from 'react';
import { CommitLine } from '@/app/_history/commit-line';
import { Card, Facts } from '@/app/_ui/card';
import { Code, Prose } from '@/app/_ui/code-block';
import { STATUS_LOOKS, StatusBadge } from '@/app/_ui/status';
import type { TrackedPackage } from '@/lib/scan/schema';
import { effectiveStatus } from '@/lib/status/status';
import type { Plan } from '@/lib/team/plan';

interface StatusCardProps {
  slug: string;
  tracked: TrackedPackage;
  decision: Plan['decision'];
}

export function StatusCard({ slug, tracked, decision }: StatusCardProps): ReactNode {
  const { status, reason, replacement, catalog, migratedIn } = tracked;
  const inForce = effectiveStatus(status, decision?.status);
  const candidates = replacement ? [replacement] : (catalog?.replacements ?? []);
  const facts = [
    [
      replacement && status === 'migrated' ? 'Replaced by' : 'Replacement',
      candidates.length > 0 && (
        <span key="names" className="flex flex-wrap items-baseline gap-x-1.5 gap-y-1">
          {candidates.map((name) => (
            <Code key={name}>{name}</Code>
          ))}
          {replacement && status !== 'migrated' && <span className="text-muted">is already in the Expo app</span>}
        </span>
      ),
    ],
    [
      'Migrated in',
      migratedIn && (
        <div key="commit">
          {migratedIn.subject}
          <CommitLine slug={slug} info={migratedIn} />
        </div>
      ),
    ],
    ['Catalogue', catalog?.note && !reason.includes(catalog.note) && <Prose key="note" text={catalog.note} />],
  ] as const;

  return (
    <Card>
      <h2 className="sr-only">Why it has this status</h2>
      <div className="grid gap-3 wrap-anywhere">
        {decision && inForce !== status && (
          <p>
            <StatusBadge status={inForce} />{' '}
            <span className="text-muted">
              by {decision.by}’s decision{decision.reason ? ':' : '.'}
            </span>{' '}
            {decision.reason}
          </p>
        )}
        <p className={inForce === status ? 'text-base' : undefined}>
          {inForce !== status && (
            <>
              <StatusBadge status={status} /> <span className="text-muted">by the scan:</span>{' '}
            </>
          )}
          <Prose text={reason || STATUS_LOOKS[status].meaning} />
        </p>
        {facts.some(([, value]) => value) && (
          <div className="border-t pt-3">
            <Facts facts={facts} />
          </div>
        )}
      </div>
    </Card>
  );
}
