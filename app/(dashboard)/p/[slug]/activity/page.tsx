import { Activity } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { authorizePage } from '@/app/_access/authorize-page';
import { Timeline } from '@/app/_history/timeline';
import { ButtonLink } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { PageHeader } from '@/app/_ui/page-header';
import { projectPath } from '@/app/_ui/paths';
import { textParam, type ProjectPageProps, type SearchParams } from '@/app/_ui/query';
import { LinkTabs } from '@/app/_ui/segmented';
import { readFeed, type FeedCursor } from '@/lib/store/progress/feed';

export const metadata: Metadata = { title: 'Activity' };

const PAGE_SIZE = 50;
const TABS = [
  { only: undefined, label: 'All' },
  { only: 'code', label: 'Status changes' },
  { only: 'team', label: 'Team' },
] as const;

function cursorOf(query: SearchParams): FeedCursor {
  const whole = (name: string): number => Number(/^\d{1,9}$/.exec(textParam(query[name]))?.[0] ?? 0);
  return { changesSeen: whole('seen'), lastTeamId: whole('before') || undefined };
}

export default async function ActivityPage({ params, searchParams }: ProjectPageProps): Promise<ReactNode> {
  const [{ slug }, query] = await Promise.all([params, searchParams]);
  const { project } = await authorizePage('project:read', slug);
  const only = TABS.find((tab) => tab.only === query.only)?.only;
  const name = textParam(query.package) || undefined;
  const cursor = cursorOf(query);
  const { entries, next } = await readFeed(project.id, { limit: PAGE_SIZE, only, name, cursor });

  const hrefFor = (changes: object): string => projectPath(slug, 'activity', { only, package: name, ...changes });
  const tabs = TABS.map((tab) => ({ label: tab.label, href: hrefFor({ only: tab.only }), current: tab.only === only }));
  return (
    <div className="max-w-4xl">
      <PageHeader
        title="Activity"
        description={
          name ? `Everything that happened to ${name}.` : 'What commits did to statuses, and what the team changed.'
        }
        actions={<LinkTabs label="Kind of activity" tabs={tabs} />}
      />
      <Card>
        {entries.length > 0 ? (
          <Timeline slug={slug} entries={entries} />
        ) : (
          <EmptyState
            icon={Activity}
            title="No activity yet"
            description="Commits that change a status appear here, with assignments, decisions and comments."
          >
            <ButtonLink href={projectPath(slug, 'packages')}>Go to Packages</ButtonLink>
          </EmptyState>
        )}
      </Card>
      <div className="mt-4 flex justify-center gap-2">
        {(cursor.changesSeen > 0 || cursor.lastTeamId) && <ButtonLink href={hrefFor({})}>Newest</ButtonLink>}
        {next && <ButtonLink href={hrefFor({ seen: next.changesSeen, before: next.lastTeamId })}>Older</ButtonLink>}
      </div>
    </div>
  );
}
