import Link from 'next/link';
import type { ReactNode } from 'react';
import { Avatar } from '@/app/_ui/avatar';
import { Card, Facts } from '@/app/_ui/card';
import { workPath } from '@/app/_ui/paths';
import { Notice } from '@/app/_ui/severity';
import { StatusBadge } from '@/app/_ui/status';
import { Time } from '@/app/_ui/time';
import { effectiveStatus, type Status } from '@/lib/status/status';
import type { Project } from '@/lib/store/projects';
import { listEngineers } from '@/lib/store/team/engineers';
import { getPlan } from '@/lib/store/team/plans';
import { listSuggestions } from '@/lib/store/team/suggestions';
import { listWork } from '@/lib/store/team/work';
import type { OwnerSuggestion } from '@/lib/team/owners/schema';
import { excerpt } from '@/lib/team/phrases';
import type { Plan } from '@/lib/team/plan';
import { isOpen, isOverdue, today, unblocked } from '@/lib/team/work';
import { isNativeName, titleOf } from '@/lib/team/work-names';
import { AssignButton } from './assign-button';
import { DecisionDialog } from './decision-dialog';
import { DetailsDialog } from './details-dialog';
import { DueDate } from './due-date';
import { NoHistoryNote } from './no-history-note';
import { OwnerPicker } from './owner-picker';
import { TeamProvider } from './team-provider';

interface PackagePlanProps {
  project: Pick<Project, 'id' | 'slug' | 'source'>;
  name: string;
  scanned: Status;
  canEdit: boolean;
}

/** The package page's cards for its owner and its decision. */
export async function PackagePlan({ project, name, scanned, canEdit }: PackagePlanProps): Promise<ReactNode> {
  const [plan, engineers, work] = await Promise.all([
    getPlan(project.id, name),
    listEngineers(project.id),
    listWork(project.id),
  ]);
  const { assignee, dueDate, trackerUrl, decision, version } = plan;
  const status = effectiveStatus(scanned, decision?.status);
  const needsOwner = !assignee && (isOpen({ status }) || status === 'shimmed');
  const suggestion = needsOwner && (await listSuggestions(project.id, engineers, [name])).get(name)?.[0];
  const others = work.filter((item) => item.name !== name && isOpen(item)).map((item) => item.name);
  const none = <span className="text-muted">None</span>;
  return (
    <TeamProvider slug={project.slug} engineers={engineers} canEdit={canEdit}>
      <Card title="Assignment" actions={canEdit && <DetailsDialog name={name} plan={plan} />}>
        <div className="[&_dl]:items-center">
          <Facts
            facts={[
              ['Owner', <OwnerPicker key="owner" name={name} version={version} assignee={assignee} />],
              ['Due', dueDate ? <DueDate date={dueDate} overdue={isOverdue({ status, dueDate }, today())} /> : none],
              ['Tracker', trackerUrl ? <TrackerLink url={trackerUrl} /> : none],
            ]}
          />
        </div>
        {suggestion && <Suggested name={name} version={version} suggestion={suggestion} canEdit={canEdit} />}
        {needsOwner && !suggestion && !isNativeName(name) && project.source === 'ci' && (
          <NoHistoryNote slug={project.slug} lacks="suggested owners" className="mt-3" />
        )}
      </Card>
      <Card
        title="Decision"
        actions={canEdit && <DecisionDialog targets={[{ name, version }]} current={decision} others={others} />}
      >
        {decision ? (
          <DecisionFacts slug={project.slug} scanned={scanned} decision={decision} />
        ) : (
          <p className="text-muted">None, so the status is what the scan says.</p>
        )}
        {decision && (status === 'shimmed' || status === 'migrated') && (
          <Notice className="mt-3">The code makes it {status}, so the decision has no effect.</Notice>
        )}
        {unblocked(work).some((item) => item.name === name) && (
          <Notice className="mt-3">What it waits for is out of the way. The decision can be cleared.</Notice>
        )}
      </Card>
    </TeamProvider>
  );
}

function TrackerLink({ url }: { url: string }): ReactNode {
  return (
    <a href={url} title={url} target="_blank" rel="noreferrer" className="link">
      {excerpt(url.replace(/^https?:\/\/(?:www\.)?/i, ''), 70)}
    </a>
  );
}

function Suggested(props: { name: string; version: number; suggestion: OwnerSuggestion; canEdit: boolean }): ReactNode {
  const {
    name,
    version,
    suggestion: { engineerId, reason, ...person },
  } = props;
  return (
    <div className="mt-3 grid gap-1.5 rounded-lg border bg-subtle px-3 py-2.5">
      <div className="flex items-center gap-2">
        <Avatar name={person.name} />
        <p className="min-w-0 flex-1 wrap-anywhere">
          <span className="text-muted">Suggested: </span>
          {person.name}
        </p>
        {props.canEdit && (
          <AssignButton
            name={name}
            version={version}
            choice={engineerId ?? person}
            label="Assign"
            description={`Assign to ${person.name}`}
          />
        )}
      </div>
      <p className="text-xs wrap-anywhere text-muted">{reason}</p>
    </div>
  );
}

function DecisionFacts({
  slug,
  scanned,
  decision,
}: {
  slug: string;
  scanned: Status;
  decision: NonNullable<Plan['decision']>;
}): ReactNode {
  const { status, reason, waitsFor, by, at } = decision;
  return (
    <Facts
      facts={[
        ['Decided', <StatusBadge key="decided" status={status === 'ignore' ? 'ignored' : status} />],
        ['Scan says', <StatusBadge key="scanned" status={scanned} />],
        ['Reason', reason && <span className="whitespace-pre-line">{reason}</span>],
        [
          'Waits for',
          waitsFor && (
            <Link href={workPath(slug, waitsFor)} className="link">
              {titleOf(waitsFor)}
            </Link>
          ),
        ],
        [
          'By',
          <span key="by">
            {by}, <Time date={at} relative />
          </span>,
        ],
      ]}
    />
  );
}
