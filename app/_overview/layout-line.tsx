import type { ReactNode } from 'react';
import { Code } from '@/app/_ui/code-block';
import { formatDate } from '@/app/_ui/format';
import { CommitLink } from '@/app/_ui/source-link';
import type { Layout, Scan } from '@/lib/scan/schema';

function Folder({ path }: { path: string }): ReactNode {
  return path === '.' ? 'the repository’s root' : <Code>{path}/</Code>;
}

function Shape({ layout: { shape, legacy, expo }, isDone }: { layout: Layout; isDone: boolean }): ReactNode {
  const from = <Folder path={legacy} />;
  if (!expo) return <>The app in {from} does not depend on Expo yet</>;
  if (shape === 'in-place')
    return (
      <>
        {isDone ? 'Migrated' : 'Migrating'} in place{legacy !== '.' && <> in {from}</>}
      </>
    );
  return (
    <>
      Moving from {from} to <Folder path={expo} />
    </>
  );
}

export function LayoutLine({
  scan,
  webUrl,
  first,
}: {
  scan: Pick<Scan, 'layout' | 'stage' | 'baseline' | 'partialHistory'>;
  webUrl: string | null;
  /** The history's first point, which dates the baseline. */
  first: { commit: string; date: string } | null;
}): ReactNode {
  if (!scan.layout) return null;
  return (
    <>
      <Shape layout={scan.layout} isDone={scan.stage === 'done'} />
      {scan.baseline && scan.layout.expo && (
        <>
          , since <CommitLink webUrl={webUrl} commit={scan.baseline} />
          {first?.commit === scan.baseline && ` on ${formatDate(first.date)}`}
        </>
      )}
      .{scan.partialHistory && ' The clone lacks earlier commits, so packages migrated in them may be missing.'}
    </>
  );
}
