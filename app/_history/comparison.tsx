import { Equal } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { formatNumber } from '@/app/_ui/format';
import { Pagination } from '@/app/_ui/pagination';
import { packagePath, projectPath } from '@/app/_ui/paths';
import { ProgressSummary } from '@/app/_ui/progress-summary';
import { pageOf, type SearchParams } from '@/app/_ui/query';
import { Notice } from '@/app/_ui/severity';
import { CommitLink } from '@/app/_ui/source-link';
import { STATUS_LOOKS } from '@/app/_ui/status';
import { Table, Td, Th } from '@/app/_ui/table';
import { Time } from '@/app/_ui/time';
import { counted } from '@/lib/input/wording';
import { differences, type Difference } from '@/lib/progress/differences';
import { isBackwards } from '@/lib/store/history/changes';
import type { Point } from '@/lib/store/history/points';
import { stateAt } from '@/lib/store/history/state';
import type { Project } from '@/lib/store/projects';
import { ChangeWords } from './status-change';

const PAGE_SIZE = 50;

function PointCard({ label, point, webUrl }: { label: string; point: Point; webUrl: string | null }): ReactNode {
  return (
    <Card>
      <div className="grid gap-3">
        <div className="min-w-0">
          <p className="text-xs leading-5 text-muted">
            {label} <CommitLink webUrl={webUrl} commit={point.commit} />
            {point.author && ` · ${point.author}`} · <Time date={point.date} />
            {point.position === 0 && ' · start of the history'}
          </p>
          <h2 title={point.subject} className="truncate font-semibold">
            {point.subject || 'No subject'}
          </h2>
        </div>
        <ProgressSummary {...point} />
        {point.unreadable && (
          <Notice severity="warning" title="This commit could not be scanned, so it repeats the one before">
            {point.unreadable}
          </Notice>
        )}
      </div>
    </Card>
  );
}

function DifferenceRow({ slug, difference }: { slug: string; difference: Difference }): ReactNode {
  const { name, from, to, usesBefore, usesAfter } = difference;
  const gain = usesAfter - usesBefore;
  return (
    <tr>
      <Td className="min-w-36">
        <Link href={packagePath(slug, name)} prefetch={false} className="font-medium wrap-anywhere hover:underline">
          {name}
        </Link>
      </Td>
      <Td>
        {from === to ? (
          <span className="text-xs text-muted">Still {STATUS_LOOKS[to!].label.toLowerCase()}</span>
        ) : (
          <ChangeWords from={from} to={to} backwards={isBackwards(from, to)} />
        )}
      </Td>
      <Td numeric>
        {gain !== 0 && <span className="text-muted">{formatNumber(usesBefore)} → </span>}
        {formatNumber(usesAfter)}
      </Td>
    </tr>
  );
}

interface ComparisonProps {
  project: Project;
  from: Point;
  to: Point;
  query: SearchParams;
}

export async function Comparison({
  project: { id, slug, webUrl },
  from,
  to,
  query,
}: ComparisonProps): Promise<ReactNode> {
  const [before, after] = await Promise.all([stateAt(id, from.position), stateAt(id, to.position)]);
  const { items, ...paging } = pageOf(differences(before, after), query.page, PAGE_SIZE);
  const distance = `${counted(Math.abs(to.position - from.position), 'commit')} ${to.position < from.position ? 'back in time' : 'apart'}`;
  return (
    <>
      <div className="grid gap-4 md:grid-cols-2">
        <PointCard label="From" point={from} webUrl={webUrl} />
        <PointCard label="To" point={to} webUrl={webUrl} />
      </div>
      <Card
        title={`${counted(paging.total, 'package')} changed`}
        description={`${distance}. Statuses are as scanned, before decisions.`}
        flush
      >
        {items.length === 0 ? (
          <EmptyState
            icon={Equal}
            title="No difference"
            description="Every package has the same status and number of uses. Try commits further apart."
          />
        ) : (
          <Table label="Changed packages">
            <thead>
              <tr>
                <Th>Package</Th>
                <Th>Status</Th>
                <Th numeric>Uses</Th>
              </tr>
            </thead>
            <tbody>
              {items.map((difference) => (
                <DifferenceRow key={difference.name} slug={slug} difference={difference} />
              ))}
            </tbody>
          </Table>
        )}
        <Pagination {...paging} hrefFor={(page) => projectPath(slug, 'compare', { ...query, page })} />
      </Card>
    </>
  );
}
