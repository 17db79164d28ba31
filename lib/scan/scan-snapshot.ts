import type { Repository, Snapshot } from '@/lib/repo/repository';
import { SUMMARY_READER } from '@/lib/source/summary';
import { assess, hasKeptAssessment, type Assessment } from './assessment';
import { appFiles } from './graph/app-files';
import { migrationCommits } from './memory/migration-commits';
import { recall } from './memory/recall';
import { startReading, versionsIn } from './read-ahead';
import type { Phase } from './scan';
import type { Scan } from './schema';
import { Session, type ScanOptions } from './session';

/** What a snapshot's files and the history behind them say. */
export async function scanSnapshot(
  repository: Repository,
  snapshot: Snapshot,
  options: ScanOptions,
  enter: (phase: Phase) => void,
): Promise<Assessment & Pick<Scan, 'partialHistory' | 'baseline'>> {
  const session = new Session(repository, options);
  try {
    const { tree } = snapshot;
    const analysis = session.analyse(snapshot, options.laterLayout);
    const finishSummaries = await startReading(session, SUMMARY_READER, tree, versionsIn(tree, appFiles(analysis)));

    enter('Reading history');
    const ledger = await recall(repository, snapshot, analysis, options.baseline);

    enter('Parsing source');
    // With nothing to reuse the configs will be needed, and only this thread can evaluate them.
    if (!hasKeptAssessment(repository)) await (await import('./assess-afresh')).loadBundlers(analysis);
    await finishSummaries();

    enter('Resolving imports');
    const { packages, ...assessment } = await assess(session, tree, analysis, ledger);
    const migrated = packages.filter(({ status }) => status === 'migrated');
    const commits = await migrationCommits(repository, snapshot, analysis, ledger, migrated);
    return {
      packages: packages.map((each) => ({ ...each, migratedIn: commits.get(each.name) ?? null })),
      ...assessment,
      partialHistory: ledger.partial,
      baseline: ledger.baseline,
    };
  } finally {
    await session.pool.close();
  }
}
