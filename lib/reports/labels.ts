import { checked } from './formats/format';
import { labelsSchema, type Build, type Labels } from './schema';

/** What is known of the job that is running now. */
export type JobContext = Pick<Build, 'commit' | 'committedAt' | 'branch' | 'run' | 'runner'>;

/** Checks flags or query parameters. An empty one, as from an unset CI variable, counts as absent. */
export function readLabels(given: object): Labels {
  const present = Object.entries(given).filter(([, value]) => value !== undefined && value !== '');
  return checked(labelsSchema, Object.fromEntries(present), 'Bad label');
}

/** A build that says when or at which commit it was made is not of this job, and is left as it is. */
export function inJob(build: Build, { commit, committedAt, branch, run, runner }: JobContext): Build {
  if (build.commit !== null || build.measuredAt !== null) return build;
  return { ...build, ...gapsIn(build, { commit, committedAt, branch, run, runner }) };
}

/** Labels override what a file says, except a spreadsheet's cells, and a platform or cache state that was observed. */
export function labelBuild(build: Build, { platform, cache, ...labels }: Labels): Build {
  const labelled = { ...build, ...(build.source === 'csv' ? gapsIn(build, labels) : labels) };
  const sameCommit = build.commit === null || build.commit.startsWith(labelled.commit!);
  return {
    ...labelled,
    commit: sameCommit ? (build.commit ?? labelled.commit) : labelled.commit,
    committedAt: sameCommit ? build.committedAt : null,
    platform: build.platform ?? platform ?? null,
    cache: build.cache === 'unknown' ? (cache ?? 'unknown') : build.cache,
  };
}

function gapsIn(build: Build, values: Partial<Build>): Partial<Build> {
  return Object.fromEntries(Object.entries(values).filter(([key]) => build[key as keyof Build] === null));
}
