import Link from 'next/link';
import type { ReactNode } from 'react';
import { projectPath } from '@/app/_ui/paths';

interface NoHistoryNoteProps {
  slug: string;
  /** What is missing, such as "suggested owners". */
  lacks: string;
  className?: string;
}

/** For a project that CI feeds. */
export function NoHistoryNote({ slug, lacks, className = '' }: NoHistoryNoteProps): ReactNode {
  return (
    <p className={`text-xs leading-5 text-muted ${className}`}>
      There are no {lacks}, since CI uploads no git history. To get them, an admin can{' '}
      <Link href={`${projectPath(slug, 'settings')}#repository`} prefetch={false} className="link">
        add the repository in Settings
      </Link>
      .
    </p>
  );
}
