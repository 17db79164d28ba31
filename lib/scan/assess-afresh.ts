import type { Repository } from '@/lib/repo/repository';
import { prepareSandbox } from '@/lib/sandbox/engine';
import type { Analysis } from './analysis';
import type { Assessment } from './assessment';
import { describeNative } from './describe-native';
import { describePackage } from './describe-package';
import { repositoryFindings } from './findings/repository-findings';
import { sortFindings } from './findings/sort-findings';
import { coverageOf, sharedFoldersInUse } from './graph/coverage';
import { graphOf } from './graph/graph';
import { judgeAll } from './packages/judge';
import { scannedFiles } from './packages/mentions';
import type { Ledger } from './memory/memory';

export async function assessAfresh({ git }: Repository, analysis: Analysis, ledger: Ledger): Promise<Assessment> {
  await prepareSandbox();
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
