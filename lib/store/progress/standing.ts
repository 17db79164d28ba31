import { countSettings, settingsProgress, type SettingCounts } from '@/lib/status/settings';
import { stageOf, type Stage } from '@/lib/status/stage';
import type { StatusCounts } from '@/lib/status/status';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import type { StoredSummary } from '@/lib/store/scans/latest-scan';
import { listNativeJobs } from '@/lib/store/team/native-jobs';
import type { NativeJob } from '@/lib/team/native-work';
import { decidedCounts } from './current';

/** Where a project stands, with the team's decisions applied. */
export interface Standing {
  stage: Stage;
  counts: StatusCounts;
  /** Null when the scan says nothing of native settings. */
  settings: SettingCounts | null;
  jobs: NativeJob[];
  /** The scan has no stage, so it was made under the rules of release 0.1. */
  oldRules: boolean;
}

type Facts = Pick<StoredSummary, 'layout'> & {
  stage: Stage | null;
  apps: NonNullable<StoredSummary['native']>['apps'] | null;
  counts: StatusCounts;
};

/** Null before the first scan. */
export async function currentStanding(projectId: number): Promise<Standing | null> {
  const [facts] = await selectJson<Facts>(
    database(),
    `SELECT json_object('stage', summary -> 'stage', 'layout', summary -> 'layout', 'apps', summary -> '$.native.apps',
       'counts', json(counts)) AS json FROM LatestScan WHERE projectId = ?`,
    projectId,
  );
  if (!facts) return null;
  const { stage: scanned, layout, apps } = facts;
  const [counts, jobs] = await Promise.all([decidedCounts(projectId, facts.counts), listNativeJobs(projectId)]);
  const settings = jobs && countSettings(jobs.flatMap((job) => job.settings));
  const hasNoProjects = apps?.every(({ platforms }) => platforms.every(({ project }) => project === null)) ?? false;
  const stage = stageOf({
    hasExpoApp: scanned ? scanned !== 'not-started' : layout?.expo !== null,
    onPrebuild: scanned === 'done' || (layout?.shape === 'in-place' && hasNoProjects),
    counts,
    openSettings: settings ? settingsProgress(settings).remaining : scanned === 'ready' ? 0 : null,
  });
  return { stage, counts, settings, jobs: jobs ?? [], oldRules: scanned === null };
}
