import { parentOf } from '@/lib/repo/paths';
import type { Repository } from '@/lib/repo/repository';
import { outdated, type Seen } from '@/lib/repo/trace';
import type { Tree } from '@/lib/repo/tree';
import type { SourceReader } from '@/lib/source/parse-job';
import type { Analysis } from './analysis';
import type { EdgeTable } from './graph/edges';
import type { Past } from './past/removal';
import type { Scan } from './schema';
import type { Session } from './session';
import { SOURCE_READERS } from './source-readers';

/** The part of a scan that follows from the files and the past alone. */
export type Assessment = Pick<
  Scan,
  'packages' | 'findings' | 'stage' | 'layout' | 'sourceFiles' | 'entryFollowed' | 'coverage' | 'native'
>;

interface Kept {
  /** All that it depended on besides the files. */
  inputs: string;
  trace: Seen[];
  assessment: Assessment;
}

/**
 * Most edits change no import and nothing else that a scan looks at. Then the last assessment still stands.
 * After an edit that changes app source alone, the imports of other folders still lead where they did.
 */
export async function assess(session: Session, tree: Tree, analysis: Analysis, past: Past): Promise<Assessment> {
  const { view } = analysis;
  const { latest, git } = session.repository;
  const inputs = JSON.stringify([past, analysis.directory?.updatedAt, git?.prefix]);
  const kept = latest.get('assessment') as Kept | undefined;
  const stale = outdated(view, kept?.trace ?? [], (kind, path) => {
    const reader = readerOf(kind, path);
    return reader && view.derive(kind, path, (text) => reader.read(path, text));
  });
  if (kept?.inputs === inputs && stale.length === 0) return kept.assessment;

  const onlySource = stale.every(([what, path, , kind]) => what === 'derived' && readerOf(kind, path));
  const earlier = kept && onlySource ? (latest.get('edges') as EdgeTable | null | undefined) : null;
  const gone = new Set(stale);
  if (earlier) view.trace?.adopt(kept!.trace.filter((seen) => !gone.has(seen)));
  const edges = earlier ? outsideFoldersOf(stale, earlier) : {};

  const { assessAfresh } = await import('./assess-afresh');
  const { assessment, repeatable, uneventful } = await assessAfresh(session, tree, analysis, past, edges);
  if (view.trace?.whole && repeatable) {
    latest.set('assessment', { inputs, trace: view.trace, assessment });
    // Findings that resolving brought to light would be lost with the resolving.
    latest.set('edges', uneventful ? edges : null);
  }
  return assessment;
}

export function hasKeptAssessment({ latest }: Repository): boolean {
  return latest.has('assessment');
}

function readerOf(kind: string, path: string): SourceReader | undefined {
  return SOURCE_READERS.find((reader) => reader.kind(path) === kind);
}

/** Whole folders go, since Metro lets the files of a folder share their answers. */
function outsideFoldersOf(stale: Seen[], table: EdgeTable): EdgeTable {
  const folders = new Set(stale.map(([, path]) => parentOf(path)));
  for (const byFile of Object.values(table)) {
    for (const file in byFile) if (folders.has(parentOf(file))) delete byFile[file];
  }
  return table;
}
