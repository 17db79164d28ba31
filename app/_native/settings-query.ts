import { matchesSearch } from '@/app/_packages/matches-search';
import { projectPath } from '@/app/_ui/paths';
import { textParam, type SearchParams } from '@/app/_ui/query';
import type { ShownSettingStatus } from '@/app/_ui/setting-status';
import type { NativeJob, PlannedSetting } from '@/lib/team/native-work';

export const SHOWN_STATUSES: ShownSettingStatus[] = ['missing', 'differs', 'unknown', 'carried', 'dropped'];

export interface SettingsQuery {
  q: string;
  statuses: ShownSettingStatus[];
  platform: string;
  harm: string;
}

export function parseSettingsQuery(params: SearchParams): SettingsQuery {
  const wanted = textParam(params.status).split(',');
  const statuses = SHOWN_STATUSES.filter((status) => wanted.includes(status));
  // Untrimmed, or a space could never be typed between two words.
  return {
    q: [params.q ?? ''].flat().join(' '),
    statuses,
    platform: textParam(params.platform),
    harm: textParam(params.harm),
  };
}

export function settingsPath(slug: string, { statuses, ...rest }: SettingsQuery): string {
  return projectPath(slug, 'native', { ...rest, status: statuses });
}

export function isFiltered({ q, statuses, platform, harm }: SettingsQuery): boolean {
  return Boolean(q.trim() || statuses.length > 0 || platform || harm);
}

/** By all but its status, so that each status can show how many it would give. */
export function matches(job: NativeJob, setting: PlannedSetting, { q, platform, harm }: SettingsQuery): boolean {
  const text = [setting.id, setting.label, setting.file, job.title, job.plan.assignee?.name].join(' ');
  return matchesSearch(text, q) && (!platform || setting.platform === platform) && (!harm || setting.harm === harm);
}
