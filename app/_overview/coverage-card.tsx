import { posix } from 'node:path';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { formatNumber } from '@/app/_ui/format';
import { Meter } from '@/app/_ui/meter';
import { percentOf } from '@/lib/progress/percent';
import type { Scan } from '@/lib/scan/schema';

type Folder = Scan['coverage'][number];

const MOST_PER_LEVEL = 10;
/** Shared out among folders by their size, which keeps the page small whatever the tree. */
const MOST_ROWS = 80;

const isInside = (child: Folder, parent: Folder): boolean =>
  child !== parent && (parent.folder === '.' || child.folder.startsWith(`${parent.folder}/`));

/** Those with no ancestor in the list. */
function topFolders(folders: Folder[]): Folder[] {
  const listed = new Set(folders.map(({ folder }) => folder));
  const hasAncestor = (path: string): boolean => {
    const parent = posix.dirname(path);
    return parent !== path && (listed.has(parent) || hasAncestor(parent));
  };
  return folders.filter(({ folder }) => !hasAncestor(folder));
}

function FolderRow({ name, files, loaded }: Folder & { name: string }): ReactNode {
  const ratio = files === 0 ? 0 : loaded / files;
  return (
    <>
      {/* Right to left, so that a long path loses its start and not its name. */}
      <code title={name} dir="rtl" className="min-w-0 flex-1 truncate text-left">
        <bdi dir="ltr">{name}</bdi>
      </code>
      <span className="text-xs text-muted tabular-nums">
        {formatNumber(loaded)} of {formatNumber(files)}
      </span>
      <Meter ratio={ratio} className="w-12" />
      <span className="w-10 text-right text-xs tabular-nums">{percentOf(ratio)}%</span>
    </>
  );
}

interface TreeProps {
  folders: Folder[];
  prefix: string;
  depth: number;
  rows: number;
}

function FolderTree({ folders, prefix, depth, rows }: TreeProps): ReactNode {
  const tops = topFolders(folders).sort((a, b) => b.files - a.files);
  const shown = tops.slice(0, Math.min(MOST_PER_LEVEL, rows));
  const rowsPerFile = (rows - shown.length) / shown.reduce((files, top) => files + top.files, 0);
  return (
    <ul className={depth > 0 ? 'pl-3' : undefined}>
      {shown.map((top) => {
        const innerRows = Math.round(rowsPerFile * top.files);
        const inside = innerRows > 0 ? folders.filter((folder) => isInside(folder, top)) : [];
        const isRoot = top.folder === '.';
        const row = <FolderRow {...top} name={isRoot ? '(root)' : `${top.folder.slice(prefix.length)}/`} />;
        return (
          <li key={top.folder}>
            {inside.length === 0 ? (
              <div className="flex h-7 items-center gap-2 pl-5">{row}</div>
            ) : (
              <details
                open={shown.length <= 2 && (depth === 0 || top === shown[0])}
                className="[&[open]>summary>svg]:rotate-90"
              >
                <summary className="flex h-7 items-center gap-2 rounded-sm">
                  <ChevronRight size={12} className="text-muted" />
                  {row}
                </summary>
                <FolderTree
                  folders={inside}
                  prefix={isRoot ? '' : `${top.folder}/`}
                  depth={depth + 1}
                  rows={innerRows}
                />
              </details>
            )}
          </li>
        );
      })}
      {tops.length > shown.length && (
        <li className="pl-5 text-xs leading-7 text-muted">and {tops.length - shown.length} smaller</li>
      )}
    </ul>
  );
}

export function CoverageCard({ scan }: { scan: Pick<Scan, 'coverage' | 'entryFollowed' | 'layout'> }): ReactNode {
  // An app that moves in place loads what it always did.
  if (scan.layout?.shape !== 'separate' || (scan.entryFollowed && scan.coverage.length === 0)) return null;
  return (
    <Card title="Loaded by the Expo app" description="Source files that its entry point reaches">
      {scan.entryFollowed ? (
        <FolderTree folders={scan.coverage} prefix="" depth={0} rows={MOST_ROWS} />
      ) : (
        <p className="text-muted">
          The entry point could not be followed, so every use is judged as if it were loaded.
        </p>
      )}
    </Card>
  );
}
