import type { ReactNode } from 'react';
import { Timeline } from '@/app/_history/timeline';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { projectPath } from '@/app/_ui/paths';
import { readFeed } from '@/lib/store/progress/feed';
import type { Project } from '@/lib/store/projects';

const MOST_SHOWN = 10;

export async function TimelineCard({
  project: { id, slug },
  name,
}: {
  project: Project;
  name: string;
}): Promise<ReactNode> {
  const { entries, next } = await readFeed(id, { name, limit: MOST_SHOWN });
  if (entries.length === 0) return null;
  const all = next && (
    <ButtonLink size="sm" variant="ghost" href={projectPath(slug, 'activity', { package: name })} prefetch={false}>
      See all
    </ButtonLink>
  );
  return (
    <Card title="Timeline" actions={all}>
      <Timeline slug={slug} entries={entries} onePackage />
    </Card>
  );
}
