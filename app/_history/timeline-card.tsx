import type { ReactNode } from 'react';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { projectPath } from '@/app/_ui/paths';
import { readFeed, type FeedQuery } from '@/lib/store/progress/feed';
import type { Project } from '@/lib/store/projects';
import { Timeline } from './timeline';

type TimelineCardProps = Omit<FeedQuery, 'cursor'> & { title: string; project: Project };

/** The newest part of a feed, with a link to the rest. */
export async function TimelineCard({ title, project: { id, slug }, ...query }: TimelineCardProps): Promise<ReactNode> {
  const { entries, next } = await readFeed(id, query);
  if (entries.length === 0) return null;
  const href = projectPath(slug, 'activity', { only: query.only, package: query.name });
  const all = next && (
    <ButtonLink size="sm" variant="ghost" href={href} prefetch={false} className="-my-1">
      See all
    </ButtonLink>
  );
  return (
    <Card title={title} actions={all}>
      <Timeline slug={slug} entries={entries} onePackage={query.name !== undefined} />
    </Card>
  );
}
