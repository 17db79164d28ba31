import type { ReactNode } from 'react';
import { CommitLine } from '@/app/_history/commit-line';
import { Card, Facts } from '@/app/_ui/card';
import { Code, Prose } from '@/app/_ui/code-block';
import { Notice } from '@/app/_ui/severity';
import { STATUS_LOOKS, StatusBadge } from '@/app/_ui/status';
import type { TrackedPackage } from '@/lib/scan/schema';
import { effectiveStatus } from '@/lib/status/status';
import type { Plan } from '@/lib/team/plan';

const MOVE_MODULE =
  'Run `npx create-expo-module@latest --local`, give the new module the same name, and move the code into it.';

interface StatusCardProps {
  slug: string;
  tracked: TrackedPackage;
  decision: Plan['decision'];
}

export function StatusCard({ slug, tracked, decision }: StatusCardProps): ReactNode {
  const { status, reason, replacement, catalog, migratedIn, canStay, kind } = tracked;
  const inForce = effectiveStatus(status, decision?.status);
  // What a migrated package's app did not take is of no interest.
  const suggested = status === 'migrated' ? [] : (catalog?.replacements ?? []);
  const isOptional = status === 'compatible' || (status === 'pending' && canStay);
  const candidates = replacement && !isOptional ? [replacement] : suggested;
  const hasDataFinding = tracked.findings.some(({ code }) => code === 'user-data-at-risk');
  const userData = !hasDataFinding && candidates.length > 0 && status !== 'migrated' && catalog?.userData;
  const facts = [
    [
      status === 'migrated' ? 'Replaced by' : isOptional ? 'Optional alternative' : 'Replacement',
      candidates.length > 0 && (
        <span key="names" className="flex flex-wrap items-baseline gap-x-1.5 gap-y-1">
          {candidates.map((name) => (
            <Code key={name}>{name}</Code>
          ))}
          {replacement && status !== 'migrated' && !isOptional && (
            <span className="text-muted">is already in the Expo app</span>
          )}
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
    ['Next step', kind === 'module' && status === 'no-equivalent' && <Prose key="step" text={MOVE_MODULE} />],
    [
      'Source',
      status !== 'migrated' && !canStay && catalog?.mustGo?.source && (
        <Prose key="source" text={catalog.mustGo.source} />
      ),
    ],
    [
      'Catalogue',
      status !== 'migrated' && catalog?.note && !reason.includes(catalog.note) && (
        <Prose key="note" text={catalog.note} />
      ),
    ],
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
        {userData && (
          <Notice severity="warning">
            <Prose text={`It holds users' data. ${userData.loses} ${userData.carryOver}`} />
          </Notice>
        )}
      </div>
    </Card>
  );
}
