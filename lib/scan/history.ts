import { InputError } from '@/lib/input/input-error';
import { isLockfile } from '@/lib/install/install';
import { LOCKFILE_READER } from '@/lib/install/lock-summary';
import { firstParents, type Commit } from '@/lib/repo/commits';
import { diffsThrough, type Diff } from '@/lib/repo/diffs';
import { inNodeModules } from '@/lib/repo/paths';
import type { Snapshot } from '@/lib/repo/repository';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { SUMMARY_READER } from '@/lib/source/summary';
import type { Finding } from '@/lib/status/finding';
import type { Analysis } from './analysis';
import { historyCutFinding } from './findings/repository-findings';
import { appFiles, appFileTest } from './graph/app-files';
import { PointMaker } from './history-points';
import type { Past } from './past/removal';
import { loadFormerProjects } from './past/former-projects';
import { readPast } from './past/read-past';
import { startReading, versionsIn } from './read-ahead';
import type { HistoryPoint, Layout } from './schema';
import { Session, type ScanOptions } from './session';

export interface HistoryOptions extends ScanOptions {
  /** A commit of this history. Only the points after it are given. */
  after?: string;
  onFinding?: (finding: Finding) => void;
}

/** Each batch's source is held in memory while it is parsed. */
const COMMITS_PER_BATCH = 128;

interface Span {
  /** From the baseline to the tip. */
  commits: Commit[];
  past: Past;
  layout: Layout;
}

/** The commits that `streamHistory` covers, oldest first. */
export async function historyCommits(options: ScanOptions): Promise<string[]> {
  const session = await Session.open(options);
  try {
    return (await spanOf(session, options)).commits.map(({ commit }) => commit);
  } finally {
    await session.close();
  }
}

/** A point for every first-parent commit from the baseline on. One view moves through them all. */
export async function* streamHistory(options: HistoryOptions): AsyncGenerator<HistoryPoint> {
  const session = await Session.open(options);
  try {
    const [span] = await Promise.all([spanOf(session, options), prepareSandbox()]);
    if (span.past.partial) options.onFinding?.(historyCutFinding(span.past));
    const resumed = span.commits.findIndex(({ commit }) => commit === options.after);
    if (options.after !== undefined && resumed === -1)
      throw new InputError(`${options.after} is not a commit of this history.`);
    if (resumed === span.commits.length - 1) return;

    // To know what changes next, a resumed run needs the last readable state at or before where it stopped.
    for (let start = Math.max(resumed, 0); ; start--) {
      let index = start;
      for await (const point of pointsFrom(session, span, start)) {
        if (index === start && start > 0 && point.unreadable) break;
        options.onProgress?.({ phase: 'Reading history', done: index + 1, total: span.commits.length });
        if (index++ > resumed) yield point;
      }
      if (index > start) return;
    }
  } finally {
    await session.close();
  }
}

async function spanOf(session: Session, options: ScanOptions): Promise<Span> {
  const { repository } = session;
  const git = repository.requireGit('history');
  const tip = await repository.snapshot(options.ref ?? 'HEAD');
  const analysis = session.analyse(tip);
  const { layout } = analysis;
  const [past, { commits }] = await Promise.all([
    readPast(repository, tip, analysis, options.baseline),
    firstParents(git, tip.commit!),
  ]);
  const length = commits.findIndex(({ commit }) => commit === past.baseline) + 1;
  return { commits: commits.slice(0, length || commits.length).reverse(), past, layout };
}

async function* pointsFrom(session: Session, span: Span, start: number): AsyncGenerator<HistoryPoint> {
  const { repository } = session;
  const maker = new PointMaker(span.past, span.commits);
  let index = start;
  let snapshot: Snapshot | null;
  // The tip was read to make the span, so this ends.
  while (!(snapshot = await repository.checkOut(span.commits[index]!.commit, true))) yield maker.pointAt(index++, null);

  const analysis = session.analyse(snapshot, span.layout);
  await loadFormerProjects(repository, analysis, span.past.removals);
  const files = readable(() => appFiles(analysis)) ?? [];
  await (
    await startReading(session, SUMMARY_READER, snapshot.tree, versionsIn(snapshot.tree, files))
  )();
  yield maker.pointAt(index, analysis);

  const later = span.commits.slice(index + 1).map(({ commit }) => commit);
  for await (const batch of readAhead(
    session,
    snapshot,
    analysis,
    diffsThrough(repository.git!, snapshot.commit!, later, COMMITS_PER_BATCH),
  )) {
    for (const { changes } of batch) {
      for (const { path, after } of changes ?? []) snapshot.view.move(path, after);
      yield maker.pointAt(++index, changes && analysis);
    }
    snapshot.view.sweep();
    repository.cache.save();
  }
}

/** Gives each batch once its files are parsed, while the threads work on the next. */
async function* readAhead(
  session: Session,
  { tree }: Snapshot,
  analysis: Analysis,
  batches: AsyncIterable<Diff[]>,
): AsyncGenerator<Diff[]> {
  let waiting: Diff[] = [];
  let finishWaiting = async (): Promise<void> => {};
  for await (const batch of batches) {
    const isAppFile = readable(() => appFileTest(analysis));
    const versions = batch
      .flatMap(({ changes }) => changes ?? [])
      .flatMap(({ path, after }) => (after && !inNodeModules(path) ? [{ path, id: after.id }] : []));
    const sources = versions.filter(({ path }) => isAppFile?.(path));
    const lockfiles = versions.filter(({ path }) => isLockfile(path));
    const finishSources = await startReading(session, SUMMARY_READER, tree, sources);
    const finishLockfiles = await startReading(session, LOCKFILE_READER, tree, lockfiles);
    await finishWaiting();
    yield waiting;
    waiting = batch;
    finishWaiting = () => finishSources().then(finishLockfiles);
  }
  await finishWaiting();
  yield waiting;
}

function readable<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
