import { nameOf } from '@/lib/repo/paths';
import type { Repository, Snapshot } from '@/lib/repo/repository';
import { Analysis } from '../analysis';
import { configOf } from '../config';
import { ledgerAt } from './ledger';
import { appStateOf, isMissed, lossesSince } from './losses';
import type { Ledger, Memory } from './memory';

/** The baseline of a snapshot and what it has lost since, uncommitted losses included. */
export async function recall(
  repository: Repository,
  snapshot: Snapshot,
  analysis: Analysis,
  baselineRef?: string,
): Promise<Ledger> {
  if (baselineRef !== undefined) repository.requireGit('--baseline');
  const { git } = repository;
  if (!git || snapshot.commit === null) return { baseline: null, partial: false, memories: [], configured: [] };

  const ref = baselineRef ?? configOf(analysis.view).baseline;
  // A config is read in every clone, so one that a shallow clone cannot follow is no error there.
  const lenient = baselineRef === undefined && git.isShallow();
  const baseline = ref === undefined ? null : lenient ? await git.findCommit(ref) : await git.resolveCommit(ref);
  const ledger = await ledgerAt(repository, { tip: snapshot.commit, baseline, layout: analysis.layout });
  return {
    ...ledger,
    partial: ledger.partial || (ref !== undefined && baseline === null),
    memories: [...ledger.memories, ...(await uncommittedLosses(repository, snapshot, analysis))],
  };
}

async function uncommittedLosses(repository: Repository, snapshot: Snapshot, analysis: Analysis): Promise<Memory[]> {
  const deleted = snapshot.changed.filter((path) => isMissed(path) && snapshot.view.kind(path) === null);
  if (deleted.length === 0 && !snapshot.changed.some((path) => nameOf(path) === 'package.json')) return [];
  const head = await repository.checkOut(snapshot.commit!, false);
  const losses = head
    ? lossesSince(new Analysis(head.view, null, analysis.layout), appStateOf(analysis)!, deleted)
    : [];
  return losses.map((loss) => ({ ...loss, commit: null }));
}
