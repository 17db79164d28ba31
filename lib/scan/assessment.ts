import type { Repository } from '@/lib/repo/repository';
import { stillHolds, type Seen } from '@/lib/repo/trace';
import { summaryKind, summaryOf } from '@/lib/source/summary';
import type { Analysis } from './analysis';
import type { Ledger } from './memory/memory';
import type { Scan } from './schema';

/** The part of a scan that follows from the files and the ledger alone. */
export type Assessment = Pick<
  Scan,
  'packages' | 'findings' | 'layout' | 'sourceFiles' | 'entryFollowed' | 'coverage' | 'native'
>;

interface Kept {
  /** All that it depended on besides the files. */
  premises: string;
  trace: Seen[];
  assessment: Assessment;
}

/** Most edits change no import and nothing else that a scan looks at. Then the last assessment still stands. */
export async function assess(repository: Repository, analysis: Analysis, ledger: Ledger): Promise<Assessment> {
  const { view } = analysis;
  const premises = JSON.stringify([ledger, analysis.directory?.updatedAt, repository.git?.prefix]);
  const kept = repository.latest.get('assessment') as Kept | undefined;
  const rederive = (kind: string, path: string): unknown =>
    kind === summaryKind(path) ? summaryOf(view, path) : undefined;
  if (kept?.premises === premises && stillHolds(view, kept.trace, rederive)) return kept.assessment;

  const { assessAfresh } = await import('./assess-afresh');
  const assessment = await assessAfresh(repository, analysis, ledger);
  // A config that ran out of time may finish on a quieter machine.
  if (
    view.trace?.whole &&
    !assessment.findings.some(({ code }) => code === 'config-stopped' || code === 'app-config-unreadable')
  ) {
    repository.latest.set('assessment', { premises, trace: view.trace, assessment });
  }
  return assessment;
}
