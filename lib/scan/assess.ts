import { LOADS_READER } from '@/lib/contract/callers/loads';
import { bundlerFor } from '@/lib/metro/bundler';
import { packageNameOf } from '@/lib/repo/manifest';
import type { Tree } from '@/lib/repo/tree';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { summaryOf } from '@/lib/source/summary';
import type { Analysis } from './analysis';
import { describeNative } from './describe-native';
import { describePackage } from './describe-package';
import { repositoryFindings } from './findings/repository-findings';
import { sortFindings } from './findings/sort-findings';
import { appFiles } from './graph/app-files';
import { coverageOf, sharedFoldersInUse } from './graph/coverage';
import { graphOf } from './graph/graph';
import { nativeSettingsOf, settingsGeneratedIn } from './native-settings';
import type { Past } from './past/removal';
import { judgeAll } from './packages/judge';
import { appsOf, scannedFiles } from './packages/mentions';
import { nativePackages } from './packages/nativeness';
import { startReading, versionsIn } from './read-ahead';
import { stageAt } from './stage';
import type { Scan } from './schema';
import type { Session } from './session';

/** The part of a scan that follows from the files and the past alone. */
export type Assessment = Pick<
  Scan,
  | 'packages'
  | 'findings'
  | 'stage'
  | 'layout'
  | 'sourceFiles'
  | 'entryFollowed'
  | 'coverage'
  | 'native'
  | 'nativeSettings'
  | 'generated'
>;

export async function assess(
  session: Session,
  tree: Tree,
  analysis: Analysis,
  past: Past,
  generated?: string,
): Promise<Assessment> {
  const { layout } = analysis;
  const finishLoads = await startReading(session, LOADS_READER, tree, versionsIn(tree, callersNeedingWork(analysis)));
  const judgements = judgeAll(analysis);
  const nativeSettings =
    generated === undefined ? nativeSettingsOf(analysis) : settingsGeneratedIn(analysis, generated);
  const native = describeNative(analysis, judgements, nativeSettings);
  const shared = sharedFoldersInUse(analysis);
  await finishLoads();

  const { git } = session.repository;
  return {
    packages: judgements.map((judgement) => describePackage(analysis, judgement, native.findingsOf(judgement.name))),
    findings: sortFindings([...repositoryFindings(analysis, judgements, past, git), ...native.findingsOf(null)]),
    stage: stageAt(analysis, nativeSettings),
    nativeSettings,
    ...(generated !== undefined && { generated: true }),
    layout: { ...layout, shared },
    sourceFiles: scannedFiles(analysis).length,
    entryFollowed: graphOf(analysis, layout.expo ?? layout.legacy).lost === null,
    coverage: coverageOf(analysis, shared),
    native: native.report,
  };
}

export async function loadBundlers(analysis: Analysis): Promise<void> {
  await prepareSandbox();
  for (const app of appsOf(analysis)) bundlerFor(analysis.view, app);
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
