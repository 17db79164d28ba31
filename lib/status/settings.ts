// The words for native settings, which the scanner and the dashboard share.

export const SETTING_STATUSES = ['carried', 'differs', 'missing', 'unknown'] as const;
export type SettingStatus = (typeof SETTING_STATUSES)[number];
export type SettingCounts = Record<SettingStatus, number>;

export const SETTING_STATUS_LABELS: Record<SettingStatus, string> = {
  carried: 'Carried',
  differs: 'Differs',
  missing: 'Missing',
  unknown: 'Unknown',
};

/** Worst first. */
export const HARMS = ['data', 'crash', 'other'] as const;
export type Harm = (typeof HARMS)[number];

export const HARM_LABELS: Record<Harm, string> = {
  data: 'Loses data or blocks the update',
  crash: 'Crashes or fails store review',
  other: 'Changes behaviour',
};

/** Settings that one person would carry over together. */
export const JOBS = {
  identity: 'Identifiers, versions and signing',
  'stored-data': 'Stored data and backups',
  permissions: 'Permissions',
  privacy: 'Privacy declarations',
  services: 'Services and their keys',
  network: 'Network security',
  platform: 'Devices and system versions',
  links: 'Links and sharing',
  push: 'Notifications and background work',
  targets: 'Extension targets',
  code: 'Native source',
  appearance: 'Name, icon and appearance',
  files: 'Fonts and bundled files',
  build: 'Build steps and variants',
} as const;
export type Job = keyof typeof JOBS;

/** A scan by a later release may name a job that this one does not know. */
export function jobTitle(job: string): string {
  return Object.hasOwn(JOBS, job) ? JOBS[job as Job] : job;
}

interface Counted {
  status: SettingStatus;
  /** The reason why a person dropped it. */
  dropped?: string | null;
}

export function isOpenSetting({ status, dropped }: Counted): boolean {
  return status !== 'carried' && typeof dropped !== 'string';
}

/** Dropped settings are left out. */
export function countSettings(settings: Iterable<Counted>): SettingCounts {
  const counts = { carried: 0, differs: 0, missing: 0, unknown: 0 };
  for (const { status, dropped } of settings) if (typeof dropped !== 'string') counts[status] += 1;
  return counts;
}

export function countOpenJobs(settings: (Counted & { job: string })[]): number {
  return new Set(settings.filter(isOpenSetting).map(({ job }) => job)).size;
}

export function settingsProgress({ carried, differs, missing, unknown }: SettingCounts): {
  done: number;
  remaining: number;
  total: number;
} {
  const remaining = differs + missing + unknown;
  return { done: carried, remaining, total: carried + remaining };
}

export interface SettingChange {
  id: string;
  from: SettingStatus | null;
  to: SettingStatus | null;
}

/** A dropped setting is as one that is gone. */
export function settingChanges(
  before: (Counted & { id: string })[],
  after: (Counted & { id: string })[],
): SettingChange[] {
  if (before === after) return [];
  const [was, is] = [before, after].map(
    (list) => new Map(list.filter(({ dropped }) => typeof dropped !== 'string').map(({ id, status }) => [id, status])),
  );
  const ids = [...new Set([...before, ...after].map(({ id }) => id))].sort();
  return ids
    .map((id) => ({ id, from: was?.get(id) ?? null, to: is?.get(id) ?? null }))
    .filter(({ from, to }) => from !== to);
}
