import { firstParents } from '@/lib/repo/commits';
import type { Git } from '@/lib/repo/git';
import { webUrlOf } from '@/lib/repo/web-url';
import { assess } from './assessment';
import { appFiles } from './graph/app-files';
import { migrationCommits } from './memory/migration-commits';
import { recall } from './memory/recall';
import { startSummaries, versionsIn } from './read-ahead';
import type { Scan } from './schema';
import { Session, type ScanOptions } from './session';

const ANCESTORS = 200;
const PHASES = ['Listing files', 'Reading history', 'Parsing source', 'Resolving imports'] as const;

export async function scanRepository(options: ScanOptions): Promise<Scan> {
  const session = await Session.open(options);
  try {
    return await scanIn(session, options);
  } finally {
    await session.close();
  }
}

async function scanIn(session: Session, options: ScanOptions): Promise<Scan> {
  const { repository } = session;
  const enter = (phase: (typeof PHASES)[number]): void =>
    options.onProgress?.({ phase, done: PHASES.indexOf(phase), total: PHASES.length });

  enter('Listing files');
  const snapshot = await repository.snapshot(options.ref);
  const analysis = session.analyse(snapshot, options.laterLayout);
  const finishSummaries = await startSummaries(
    repository,
    session.pool,
    snapshot.tree,
    versionsIn(snapshot.tree, appFiles(analysis)),
  );

  enter('Reading history');
  const [ledger, origin] = await Promise.all([
    recall(repository, snapshot, analysis, options.baseline),
    originOf(repository.git, snapshot.commit, options.ref),
  ]);

  enter('Parsing source');
  await finishSummaries();

  enter('Resolving imports');
  const { packages, ...assessment } = await assess(repository, analysis, ledger);
  const migrated = packages.filter(({ status }) => status === 'migrated');
  const commits = await migrationCommits(repository, snapshot, analysis, ledger, migrated);
  return {
    formatVersion: 1,
    commit: snapshot.commit,
    packages: packages.map((each) => ({ ...each, migratedIn: commits.get(each.name) ?? null })),
    ...assessment,
    ...origin,
    dirty: snapshot.changed.length > 0,
    partialHistory: ledger.partial,
    baseline: ledger.baseline,
  };
}

async function originOf(
  git: Git | null,
  commit: string | null,
  ref?: string,
): Promise<Pick<Scan, 'head' | 'ancestors' | 'branch' | 'webUrl'>> {
  if (!git || commit === null) return { head: null, ancestors: [], branch: null, webUrl: null };
  const [{ commits }, branch] = await Promise.all([firstParents(git, commit, ANCESTORS + 1), git.branch(ref)]);
  // Paths in a subfolder's scan are not the paths that the web pages use.
  const webUrl = git.prefix ? null : webUrlOf(git);
  return { head: commits[0] ?? null, ancestors: commits.slice(1).map((each) => each.commit), branch, webUrl };
}
