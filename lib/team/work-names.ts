// Plans and comments are kept by name: a package's, a job's such as "native:links", or a native setting's id.
import { counted } from '@/lib/input/wording';
import { jobTitle } from '@/lib/status/settings';

const JOB_PREFIX = 'native:';

export function jobName(job: string): string {
  return JOB_PREFIX + job;
}

/** Null for any other name. */
export function jobNamed(name: string): string | null {
  return name.startsWith(JOB_PREFIX) ? name.slice(JOB_PREFIX.length) : null;
}

export function isSettingId(name: string): boolean {
  return /^(?:ios|android):/.test(name);
}

export function isNativeName(name: string): boolean {
  return jobNamed(name) !== null || isSettingId(name);
}

/** As people read it. */
export function titleOf(name: string): string {
  const job = jobNamed(name);
  return job === null ? name.replace(/^(?:ios|android):[\w-]+:/, '') : jobTitle(job);
}

/** "2 packages", "1 native job", or "3 items" for a mix. */
export function countedWork(names: string[]): string {
  const nouns = new Set(
    names.map((name) => (isSettingId(name) ? 'native setting' : isNativeName(name) ? 'native job' : 'package')),
  );
  return counted(names.length, nouns.size > 1 ? 'item' : ([...nouns][0] ?? 'package'));
}
