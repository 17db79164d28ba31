import type { Repository, Snapshot } from '@/lib/repo/repository';
import { SUMMARY_READER } from '@/lib/source/summary';
import { assess, loadBundlers, type Assessment } from './assess';
import { appFiles } from './graph/app-files';
import { legacyProjects, prebuildAt } from './native-settings';
import { loadFormerProjects } from './past/former-projects';
import { withMigrations } from './past/migrations';
import { readPast } from './past/read-past';
import { startReading, versionsIn } from './read-ahead';
import type { Scan } from './schema';
import { Session, type Phase, type ScanOptions } from './session';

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
    const past = await readPast(repository, snapshot, analysis, options.baseline);
    await loadFormerProjects(repository, analysis, past.removals);

    enter('Parsing source');
    // This thread evaluates the configs while the others parse.
    await loadBundlers(analysis);
    analysis.removals.set(past.removals);
    if (legacyProjects(analysis).length > 0) prebuildAt(analysis);
    await finishSummaries();

    enter('Resolving imports');
    const { packages, ...assessment } = await assess(session, tree, analysis, past, options.generated);
    return {
      packages: await withMigrations(repository, snapshot, analysis, past, packages),
      ...assessment,
      partialHistory: past.partial,
      baseline: past.baseline,
    };
  } finally {
    await session.pool.close();
  }
}
