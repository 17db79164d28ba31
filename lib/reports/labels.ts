import { checked } from './formats/format';
import { labelsSchema, type Build, type Labels } from './schema';

/** What is known of the job that is running now. */
export type JobContext = Pick<Build, 'commit' | 'committedAt' | 'branch' | 'run' | 'runner'>;

/** Checks flags or query parameters. An empty one, as from an unset CI variable, counts as absent. */
export function readLabels(given: Record<string, unknown>): Labels {
  const present = Object.entries(given).filter(([, value]) => value !== undefined && value !== null && value !== '');
  return checked(labelsSchema, Object.fromEntries(present), 'Bad label');
}

/**
 * Labels override what a file says of itself, except the rows of a spreadsheet, and a platform or cache state
 * that was observed. The job's context goes only to builds that do not say when or where they were made.
 */
export function labelBuild(build: Build, { platform, cache, ...labels }: Labels, job?: JobContext): Build {
  const own = job && build.commit === null && build.measuredAt === null ? { ...build, ...gaps(build, job) } : build;
  const labelled = { ...own, ...(build.source === 'csv' ? gaps(build, labels) : labels) };
  const sameCommit = labelled.commit !== null && own.commit?.startsWith(labelled.commit);
  return {
    ...labelled,
    ...(sameCommit ? { commit: own.commit } : labelled.commit !== own.commit && { committedAt: null }),
    // The checkout's branch says nothing about another commit.
    ...(!sameCommit && labelled.commit !== own.commit && { branch: labels.branch ?? build.branch }),
    platform: build.platform ?? platform ?? null,
    cache: build.cache === 'unknown' ? (cache ?? 'unknown') : build.cache,
  };
}

function gaps<Values extends Partial<Build>>(build: Build, values: Values): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([key]) => build[key as keyof Build] === null)) as Partial<Values>;
}
