import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { packagePath, projectPath } from '@/app/_ui/paths';
import { SeverityIcon } from '@/app/_ui/severity';
import { CommitLink } from '@/app/_ui/source-link';
import { Time } from '@/app/_ui/time';
import type { Regression } from '@/lib/reports/api-schema';
import { regressionTitle } from '@/lib/reports/describe-regression';
import { formatDuration } from '@/lib/reports/units';

interface Props {
  title: string;
  slug: string;
  webUrl: string | null;
  regressions: Regression[];
}

export function RegressionList({ title, slug, webUrl, regressions }: Props): ReactNode {
  if (regressions.length === 0) return null;
  return (
    <Card title={title} flush>
      <ul className="divide-y">
        {regressions.map((regression) => {
          const { buildId, seriesId, fromCommit, toCommit, date, beforeMs, afterMs, recovered, changes } = regression;
          return (
            <li key={buildId} className="flex gap-2.5 px-4 py-3">
              <SeverityIcon severity={recovered ? 'info' : 'warning'} className="mt-[3px] shrink-0" />
              <div className="min-w-0 wrap-anywhere text-muted">
                <Link
                  href={projectPath(slug, 'builds', { series: seriesId })}
                  className="font-medium text-fg hover:underline"
                >
                  {regressionTitle(regression)}
                </Link>{' '}
                {recovered && <Badge tone="success">Recovered</Badge>}
                <p>
                  From {formatDuration(beforeMs)} to {formatDuration(afterMs)} around <Time date={date} />
                  {fromCommit && toCommit && (
                    <>
                      , between <CommitLink webUrl={webUrl} commit={fromCommit} /> and{' '}
                      <CommitLink webUrl={webUrl} commit={toCommit} />
                    </>
                  )}
                  . {changes.length > 0 ? 'Status changed there:' : 'No status change is known there.'}
                  {changes.map(({ name, from, to }, index) => (
                    <span key={index}>
                      {index > 0 && ','}{' '}
                      <Link href={packagePath(slug, name)} className="link">
                        {name}
                      </Link>{' '}
                      ({from ?? 'untracked'} to {to ?? 'untracked'})
                    </span>
                  ))}
                </p>
              </div>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
