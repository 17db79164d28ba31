import { nameOf } from '@/lib/repo/paths';
import type { Repository, Snapshot } from '@/lib/repo/repository';
import { Analysis } from '../analysis';
import { configOf } from '../config';
import { pastAt } from './walk-back';
import { appStateOf, isNativeFile, removalsSince } from './find-removals';
import type { Past, Removal } from './removal';

/** The baseline of a snapshot and what it has lost since, uncommitted removals included. */
export async function readPast(
  repository: Repository,
  snapshot: Snapshot,
  analysis: Analysis,
  baselineRef?: string,
): Promise<Past> {
  if (baselineRef !== undefined) repository.requireGit('--baseline');
  const { git } = repository;
  if (!git || snapshot.commit === null) return { baseline: null, partial: false, removals: [], configured: [] };

  const ref = baselineRef ?? configOf(analysis.view).baseline;
  // A config is read in every clone, so one that a shallow clone cannot follow is no error there.
  const lenient = baselineRef === undefined && git.isShallow();
  const baseline = ref === undefined ? null : lenient ? await git.findCommit(ref) : await git.resolveCommit(ref);
  const past = await pastAt(repository, { tip: snapshot.commit, baseline, layout: analysis.layout });
  return {
    ...past,
    partial: past.partial || (ref !== undefined && baseline === null),
    removals: [...past.removals, ...(await uncommittedRemovals(repository, snapshot, analysis))],
  };
}

async function uncommittedRemovals(repository: Repository, snapshot: Snapshot, analysis: Analysis): Promise<Removal[]> {
  const deleted = snapshot.changed.filter(
    (path) => isNativeFile(path) && !snapshot.view.filesNamed(nameOf(path)).includes(path),
  );
  if (deleted.length === 0 && !snapshot.changed.some((path) => nameOf(path) === 'package.json')) return [];
  const head = await repository.checkOut(snapshot.commit!, false);
  const removals = head
    ? removalsSince(new Analysis(head.view, null, analysis.layout), snapshot.commit!, appStateOf(analysis)!, deleted)
    : [];
  return removals.map((removal) => ({ ...removal, commit: null }));
}
