import { LOADS_READER } from '@/lib/contract/callers/loads';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Bundler } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import type { Tree } from '@/lib/repo/tree';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { summaryOf } from '@/lib/source/summary';
import type { Analysis } from './analysis';
import type { Assessment } from './assessment';
import { describeNative } from './describe-native';
import { describePackage } from './describe-package';
import { repositoryFindings } from './findings/repository-findings';
import { sortFindings } from './findings/sort-findings';
import { appFiles } from './graph/app-files';
import { coverageOf, sharedFoldersInUse } from './graph/coverage';
import { keepEdgesIn, type EdgeTable } from './graph/edges';
import { graphOf } from './graph/graph';
import type { Past } from './past/removal';
import { judgeAll } from './packages/judge';
import { appsOf, scannedFiles } from './packages/mentions';
import { nativePackages } from './packages/nativeness';
import { startReading, versionsIn } from './read-ahead';
import { stageAt } from './stage';
import type { Session } from './session';

interface Assessed {
  assessment: Assessment;
  /** False when a config ran out of time: it may finish on a quieter machine. */
  repeatable: boolean;
  /** Whether resolving added no finding. */
  uneventful: boolean;
}

/** @param edges Those that are known already. The others are added to it. */
export async function assessAfresh(
  session: Session,
  tree: Tree,
  analysis: Analysis,
  past: Past,
  edges: EdgeTable,
): Promise<Assessed> {
  const { view, layout } = analysis;
  analysis.removals.set(past.removals);
  const finishLoads = await startReading(session, LOADS_READER, tree, versionsIn(tree, callersNeedingWork(analysis)));
  const bundlers = await loadBundlers(analysis);
  keepEdgesIn(view, edges);
  const judgements = judgeAll(analysis);
  const native = describeNative(analysis, judgements);
  const shared = sharedFoldersInUse(analysis);
  await finishLoads();

  const { git } = session.repository;
  const assessment = {
    packages: judgements.map((judgement) => describePackage(analysis, judgement, native.findingsOf(judgement.name))),
    findings: sortFindings([...repositoryFindings(analysis, judgements, past, git), ...native.findingsOf(null)]),
    stage: stageAt(analysis),
    layout: { ...layout, shared },
    sourceFiles: scannedFiles(analysis).length,
    entryFollowed: graphOf(analysis, layout.expo ?? layout.legacy).lost === null,
    coverage: coverageOf(analysis, shared),
    native: native.report,
  };
  return {
    assessment,
    repeatable: !assessment.findings.some(({ code }) => code === 'config-stopped' || code === 'app-config-unreadable'),
    uneventful: !bundlers.some((bundler) => bundler.hadIncidents()),
  };
}

export async function loadBundlers(analysis: Analysis): Promise<Bundler[]> {
  await prepareSandbox();
  return appsOf(analysis).map((app) => bundlerFor(analysis.view, app));
}

/** The files whose members will most likely be listed. Threads read them while this one resolves imports. */
function callersNeedingWork(analysis: Analysis): string[] {
  const names = [...nativePackages(analysis).keys()];
  const needWork = new Set<string | null>(names.filter((name) => analysis.lookup(name)?.verdict !== 'keep'));
  return appFiles(analysis).filter((file) =>
    summaryOf(analysis.view, file).imports.some(
      ({ specifier, bundles }) => bundles && needWork.has(packageNameOf(specifier)),
    ),
  );
}
