import Link from 'next/link';
import type { ReactNode } from 'react';
import { shortCommit } from '@/app/_ui/format';
import { commitPath } from '@/app/_ui/paths';
import { Time } from '@/app/_ui/time';
import type { CommitInfo } from '@/lib/store/history/points';

interface CommitLineProps {
  slug: string;
  info: Pick<CommitInfo, 'commit' | 'author' | 'date'>;
}

export function CommitLine({ slug, info: { commit, author, date } }: CommitLineProps): ReactNode {
  return (
    <p className="text-xs leading-5 wrap-anywhere text-muted">
      <Link href={commitPath(slug, commit)} prefetch={false} className="link font-mono">
        {shortCommit(commit)}
      </Link>
      {author && ` · ${author}`} · <Time date={date} className="whitespace-nowrap" />
    </p>
  );
}
