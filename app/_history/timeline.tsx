import { GitCommitHorizontal } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Avatar } from '@/app/_ui/avatar';
import { commitPath, workPath } from '@/app/_ui/paths';
import { Time } from '@/app/_ui/time';
import type { CommitEntry, FeedEntry, TeamEntry } from '@/lib/store/progress/feed';
import { titleOf } from '@/lib/team/work-names';
import { CommitLine } from './commit-line';
import { ChangeWords } from './status-change';

interface EntryProps<Entry> {
  slug: string;
  entry: Entry;
  /** The timeline is one package's, so its name goes without saying. */
  onePackage?: boolean;
}

const NAMED_PACKAGES = 6;

function PackageLink({ slug, name }: { slug: string; name: string }): ReactNode {
  return (
    <Link href={workPath(slug, name)} prefetch={false} className="link wrap-anywhere">
      {titleOf(name)}
    </Link>
  );
}

function CommitItem({ slug, entry: { changes, cutShort }, onePackage }: EntryProps<CommitEntry>): ReactNode {
  const first = changes[0]!;
  return (
    <>
      <p className="line-clamp-2 font-medium wrap-anywhere">
        {first.position === 0 ? 'At the start of the history' : first.subject}
      </p>
      <CommitLine slug={slug} info={first} />
      {changes.map((change) => (
        <p key={change.name} className="mt-1 flex flex-wrap items-center gap-x-3">
          {!onePackage && <PackageLink slug={slug} name={change.name} />}
          <ChangeWords {...change} />
        </p>
      ))}
      {cutShort && (
        <Link href={commitPath(slug, first.commit)} prefetch={false} className="link text-xs leading-7 text-muted">
          More in this commit
        </Link>
      )}
    </>
  );
}

function TeamItem({ slug, entry: { activity }, onePackage }: EntryProps<TeamEntry>): ReactNode {
  const names = onePackage ? [] : activity.packages.slice(0, NAMED_PACKAGES);
  return (
    <>
      <p className="wrap-anywhere">
        <span className="font-medium">{activity.actor}</span> {activity.summary}
      </p>
      <p className="flex flex-wrap gap-x-3 text-xs leading-6 text-muted">
        <Time date={activity.at} relative />
        {names.map((name) => (
          <PackageLink key={name} slug={slug} name={name} />
        ))}
        {!onePackage && activity.packageCount > names.length && `and ${activity.packageCount - names.length} more`}
      </p>
    </>
  );
}

export function Timeline({
  entries,
  ...shared
}: Omit<EntryProps<never>, 'entry'> & { entries: FeedEntry[] }): ReactNode {
  return (
    <ol>
      {entries.map((entry, index) => (
        <li key={index} className="timeline-item">
          {entry.kind === 'team' ? (
            <Avatar name={entry.activity.actor} />
          ) : (
            <GitCommitHorizontal size={20} className="rounded-full bg-hover p-[3px] text-muted" />
          )}
          <div className="min-w-0 flex-1">
            {entry.kind === 'team' ? <TeamItem {...shared} entry={entry} /> : <CommitItem {...shared} entry={entry} />}
          </div>
        </li>
      ))}
    </ol>
  );
}
