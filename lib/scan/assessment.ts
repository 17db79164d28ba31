import type { Repository } from '@/lib/repo/repository';
import { stillHolds, type Seen } from '@/lib/repo/trace';
import { summaryKind, summaryOf } from '@/lib/source/summary';
import type { Analysis } from './analysis';
import { describeNative } from './describe-native';
import { describePackage } from './describe-package';
import { repositoryFindings } from './findings/repository-findings';
import { sortFindings } from './findings/sort-findings';
import { coverageOf, sharedFoldersInUse } from './graph/coverage';
import { graphOf } from './graph/graph';
import type { Ledger } from './memory/memory';
import { judgeAll } from './packages/judge';
import { scannedFiles } from './packages/mentions';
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
export function assess(repository: Repository, analysis: Analysis, ledger: Ledger): Assessment {
  const { view } = analysis;
  const premises = JSON.stringify([ledger, analysis.directory?.updatedAt, repository.git?.prefix]);
  const kept = repository.latest.get('assessment') as Kept | undefined;
  const rederive = (kind: string, path: string): unknown =>
    kind === summaryKind(path) ? summaryOf(view, path) : undefined;
  if (kept?.premises === premises && stillHolds(view, kept.trace, rederive)) return kept.assessment;

  const assessment = assessAfresh(repository, analysis, ledger);
  // A config that ran out of time may finish on a quieter machine.
  if (
    view.trace?.whole &&
    !assessment.findings.some(({ code }) => code === 'config-stopped' || code === 'app-config-unreadable')
  ) {
    repository.latest.set('assessment', { premises, trace: view.trace, assessment });
  }
  return assessment;
}

function assessAfresh({ git }: Repository, analysis: Analysis, ledger: Ledger): Assessment {
  const { layout } = analysis;
  analysis.memory.set(ledger.memories);
  const judgements = judgeAll(analysis);
  const native = describeNative(analysis, judgements);
  const shared = sharedFoldersInUse(analysis);
  return {
    packages: judgements.map((judgement) => describePackage(analysis, judgement, native.findingsOf(judgement.name))),
    findings: sortFindings([...repositoryFindings(analysis, judgements, ledger, git), ...native.findingsOf(null)]),
    layout: { ...layout, shared },
    sourceFiles: scannedFiles(analysis).length,
    entryFollowed: graphOf(analysis, layout.expo ?? layout.legacy).lost === null,
    coverage: coverageOf(analysis, shared),
    native: native.report,
  };
}
