'use client';
import { CircleX, GitCompareArrows } from 'lucide-react';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Button, ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { Checkbox } from '@/app/_ui/field';
import { formatDate, shortCommit } from '@/app/_ui/format';
import { Table, Td, Th } from '@/app/_ui/table';
import type { StoredBuild } from '@/lib/reports/api-schema';
import { METRICS } from '@/lib/reports/series-points';
import { seriesName } from '@/lib/reports/traits';
import { BranchBadge } from './badges';
import { buildPath, comparePath } from './build-paths';
import { FIGURES, figureText } from './figures';
import { Unresolved } from './unresolved';

interface Props {
  slug: string;
  builds: StoredBuild[];
  tracked: string[];
  tabs: ReactNode;
  pagination: ReactNode;
}

export function BuildTable({ slug, builds, tracked, tabs, pagination }: Props): ReactNode {
  // The choice outlives a change of page, so that builds far apart can be compared.
  const [chosen, setChosen] = useState<StoredBuild[]>([]);
  const isChosen = (build: StoredBuild) => chosen.some(({ id }) => id === build.id);
  const toggle = (build: StoredBuild) =>
    setChosen(isChosen(build) ? chosen.filter(({ id }) => id !== build.id) : [...chosen, build].slice(-2));
  const [older, newer] = chosen.toSorted((a, b) => a.date.localeCompare(b.date) || a.id - b.id);
  const compare =
    older && newer ? (
      <ButtonLink size="sm" variant="primary" icon={GitCompareArrows} href={comparePath(slug, older.id, newer.id)}>
        Compare builds
      </ButtonLink>
    ) : (
      <Button size="sm" icon={GitCompareArrows} disabled>
        {older ? 'Choose one more' : 'Choose two to compare'}
      </Button>
    );

  return (
    <Card
      id="builds"
      title="Builds"
      flush
      actions={
        <>
          {compare}
          {tabs}
        </>
      }
    >
      {builds.length === 0 ? (
        <p className="px-4 py-8 text-center text-muted">No build to list here.</p>
      ) : (
        <Table label="Builds">
          <thead>
            <tr>
              <Th className="w-0">
                <span className="sr-only">Compare</span>
              </Th>
              <Th>Build</Th>
              {METRICS.map((name) => (
                <Th key={name} numeric>
                  {FIGURES[name].name}
                </Th>
              ))}
              <Th>Commit</Th>
              <Th>Date</Th>
            </tr>
          </thead>
          <tbody>
            {builds.map((build) => (
              <tr key={build.id}>
                <Td className="pr-0">
                  <Checkbox
                    aria-label={`Compare build ${build.id}`}
                    checked={isChosen(build)}
                    onChange={() => toggle(build)}
                  />
                </Td>
                <Td className="min-w-48">
                  <Link
                    href={buildPath(slug, build.id)}
                    prefetch={false}
                    className="mr-1 font-medium wrap-anywhere hover:underline"
                  >
                    {seriesName(build)}
                  </Link>{' '}
                  {!build.ok && (
                    <Badge tone="danger" icon={CircleX}>
                      Failed
                    </Badge>
                  )}{' '}
                  {!build.mainline && <BranchBadge branch={build.branch} />}
                  {build.unresolved && (
                    <p className="text-xs wrap-anywhere text-muted">
                      <Unresolved slug={slug} unresolved={build.unresolved} tracked={tracked} />
                    </p>
                  )}
                </Td>
                {METRICS.map((name) => (
                  <Td key={name} numeric>
                    {figureText(name, build[name])}
                  </Td>
                ))}
                <Td>{build.commit ? <code>{shortCommit(build.commit)}</code> : '–'}</Td>
                <Td className="whitespace-nowrap text-muted">{formatDate(build.date)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {pagination}
    </Card>
  );
}
