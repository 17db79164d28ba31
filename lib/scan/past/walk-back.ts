// One walk back from a commit finds the baseline and all that has left since. It reads manifests, never app source.
import { InputError } from '@/lib/input/input-error';
import { firstParents, type Commit } from '@/lib/repo/commits';
import { diffsThrough } from '@/lib/repo/diffs';
import { inNodeModules, nameOf } from '@/lib/repo/paths';
import type { Repository } from '@/lib/repo/repository';
import { Analysis } from '../analysis';
import type { Layout } from '../schema';
import { appStateOf, isNativeFile, removalsSince, NO_APP } from './find-removals';
import type { Past, Removal } from './removal';

const BUNDLER_CONFIG = /^(?:(?:metro|babel)\.config\.\w+|\.babelrc(?:\.\w+)?|tsconfig\.json)$/;

/** An app that is gone for no more commits than this was lost by mistake, and did not start anew. */
const LONGEST_ABSENCE = 20;

export interface PastRequest {
  tip: string;
  /** A commit; null for the default. */
  baseline: string | null;
  layout: Layout;
}

export async function pastAt(repository: Repository, request: PastRequest): Promise<Past> {
  const keyOf = (commit: string): string =>
    `${commit} past ${JSON.stringify([request.baseline, request.layout.legacy, request.layout.expo])}`;
  const cached = (commit: string): Past | undefined => repository.cache.get(keyOf(commit)) as Past | undefined;
  const known = cached(request.tip);
  if (known) return known;
  const past = await walkBack(repository, request, cached);
  // A later fetch may bring what this clone lacks.
  if (!past.partial) repository.cache.set(keyOf(request.tip), past);
  return past;
}

async function walkBack(
  repository: Repository,
  { tip, baseline, layout }: PastRequest,
  cached: (commit: string) => Past | undefined,
): Promise<Past> {
  const git = repository.git!;
  const [{ commits, cut }, snapshot] = await Promise.all([firstParents(git, tip), repository.checkOut(tip, true)]);
  const end = baseline === null ? commits.length - 1 : commits.findIndex(({ commit }) => commit === baseline);
  if (end === -1 && !cut) {
    throw new InputError(
      `The baseline ${baseline!.slice(0, 10)} is not in the first-parent history of ${tip.slice(0, 10)}.`,
    );
  }
  const span = end === -1 ? commits : commits.slice(0, end + 1);
  const removals: Removal[] = [];
  const configured = new Set<string>();
  let gaps = false;
  const finish = (start: string | null, partial: boolean): Past => ({
    baseline: start,
    date: commits[0]?.date,
    partial: partial || gaps,
    removals: removals.reverse(),
    configured: [...configured].sort(),
  });
  if (!snapshot) return finish(tip, true);

  const analysis = new Analysis(snapshot.view, null, layout);
  let later = appStateOf(analysis);
  let laterCommit: Commit = commits[0]!;
  if (baseline === null && later?.expoApps === 0) return finish(tip, false);
  const byId = new Map(span.map((commit) => [commit.commit, commit]));
  let deleted: string[] = [];
  let absent: string[] = [];

  const earlier = span.slice(1).map(({ commit }) => commit);
  for await (const batch of diffsThrough(git, tip, earlier, 32)) {
    for (const { commit, changes } of batch) {
      for (const { path, before, after } of changes ?? []) {
        snapshot.view.move(path, after);
        if (!before && isNativeFile(path) && !inNodeModules(path)) deleted.push(path);
        if (!BUNDLER_CONFIG.test(nameOf(path))) continue;
        for (const [name] of snapshot.view.text(path)?.matchAll(/(?:@[\w.-]+\/)?\w+(?:-\w+)+/g) ?? [])
          configured.add(name);
      }
      const state = changes && appStateOf(analysis);
      gaps ||=
        !state &&
        (!changes || snapshot.view.filesNamed('package.json').some((file) => snapshot.view.text(file) === null));
      if (state === NO_APP && baseline === null && absent.push(commit) > LONGEST_ABSENCE)
        return finish(absent[0]!, false);
      if (!state || state === NO_APP) continue;
      if (later)
        removals.push(
          ...removalsSince(analysis, commit, later, deleted).map((removal) => ({ ...removal, commit: laterCommit })),
        );
      if (baseline === null && (state.expoApps === 0 || (later && state.expoApps < later.expoApps)))
        return finish(later ? commit : tip, false);
      const known = cached(commit);
      if (known) {
        removals.push(...known.removals.reverse());
        for (const name of known.configured) configured.add(name);
        return finish(known.baseline, false);
      }
      [later, laterCommit, deleted, absent] = [state, byId.get(commit)!, [], []];
    }
  }
  return finish(absent[0] ?? span.at(-1)!.commit, cut && (baseline === null || end === -1));
}
