import { ArrowUpRight, GitCompareArrows } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { CompareForm, shownCommit } from '@/app/_history/compare-form';
import { comparedPoints } from '@/app/_history/compared-points';
import { Comparison } from '@/app/_history/comparison';
import { NoScan } from '@/app/_projects/no-scan';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { shortCommit } from '@/app/_ui/format';
import { PageHeader } from '@/app/_ui/page-header';
import { textParam, type ProjectPageProps } from '@/app/_ui/query';
import { Notice } from '@/app/_ui/severity';
import { commitUrl } from '@/app/_ui/web-links';
import { lastPoint } from '@/lib/store/history/points';

export const metadata: Metadata = { title: 'Compare' };

export default async function ComparePage({ params, searchParams }: ProjectPageProps): Promise<ReactNode> {
  const [{ slug }, query] = await Promise.all([params, searchParams]);
  const { actor, project } = await authorizePage('project:read', slug);
  if (!project.scannedAt) return <NoScan title="Compare" project={project} actor={actor} />;

  const newest = await lastPoint(project.id);
  const asked = { from: textParam(query.from), to: textParam(query.to) };
  const ends = newest && (await comparedPoints(project.id, asked, newest));
  const found = ends && 'to' in ends ? ends : null;
  const onTheWeb = found && asked.to && commitUrl(project.webUrl, found.to.commit);
  return (
    <>
      <PageHeader
        title="Compare"
        description="Any two commits of the tracked branch, or any two days."
        actions={
          onTheWeb && (
            <ButtonLink href={onTheWeb} target="_blank" rel="noreferrer" prefetch={false} icon={ArrowUpRight}>
              Open {shortCommit(found.to.commit)} on {new URL(onTheWeb).hostname}
            </ButtonLink>
          )
        }
      />
      {ends ? (
        <div className="grid gap-4">
          <CompareForm
            project={project}
            {...(found ? { from: shownCommit(found.from.commit), to: shownCommit(found.to.commit) } : asked)}
          />
          {'missing' in ends ? (
            <Notice severity="warning" title={`No single commit of this history matches “${ends.missing}”`}>
              Give at least four characters of a first-parent commit since the baseline, or a day as YYYY-MM-DD.
            </Notice>
          ) : (
            <Comparison project={project} query={query} {...ends} />
          )}
        </div>
      ) : (
        <Card>
          <EmptyState
            icon={GitCompareArrows}
            title="No history yet"
            description="Commits can be compared once the history has been read. A folder without git has none."
          />
        </Card>
      )}
    </>
  );
}
