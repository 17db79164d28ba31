import clsx from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { projectPath } from '@/app/_ui/paths';
import { progressParts } from '@/app/_ui/progress-summary';
import { STATUS_LOOKS, StatusBar, StatusIcon } from '@/app/_ui/status';
import { percentOf } from '@/lib/progress/percent';
import { progressOf, STATUSES, type StatusCounts } from '@/lib/status/status';

interface HeadlineProps {
  slug: string;
  counts: StatusCounts;
  forecast: ReactNode;
}

export function Headline({ slug, counts, forecast }: HeadlineProps): ReactNode {
  const { ratio } = progressOf(counts);
  return (
    <Card flush>
      <div className="grid gap-4 p-4 sm:p-5">
        <div className="flex flex-wrap items-end justify-between gap-x-8 gap-y-4">
          <div>
            <h2 className="text-xl font-medium tracking-tight">
              {ratio === null ? (
                'No package needs work'
              ) : (
                <>
                  <span className="mr-1 text-5xl font-semibold tracking-tighter">{percentOf(ratio)}%</span> runs on Expo
                </>
              )}
            </h2>
            <p className="mt-1 text-base text-muted">{progressParts(counts)}</p>
          </div>
          {forecast}
        </div>
        <StatusBar counts={counts} className="h-2.5" />
      </div>
      <ul className="grid grid-cols-3 gap-px border-t bg-line md:grid-cols-6">
        {STATUSES.map((status) => (
          <li key={status} className="bg-surface">
            <Link
              href={projectPath(slug, 'packages', { status })}
              prefetch={false}
              title={STATUS_LOOKS[status].meaning}
              className="block py-2.5 pl-3 -outline-offset-2 hover:bg-subtle sm:pl-5"
            >
              <span className="flex items-center gap-1.5 text-xs whitespace-nowrap text-muted">
                <StatusIcon status={status} size={13} />
                {STATUS_LOOKS[status].label}
              </span>{' '}
              <span className={clsx('text-lg font-semibold tabular-nums', counts[status] === 0 && 'text-muted')}>
                {counts[status]}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
