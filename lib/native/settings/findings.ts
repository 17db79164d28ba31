import { counted, listed } from '@/lib/input/wording';
import type { Finding } from '@/lib/status/finding';
import { isOpenSetting, jobTitle } from '@/lib/status/settings';
import type { LegacyProject } from './legacy-project';
import type { NativeSetting } from './schema';

export function unreadableFindings({ unreadable, commit }: LegacyProject): Finding[] {
  return unreadable.map(({ file, line, because }) => ({
    code: 'native-file-unreadable',
    severity: 'warning',
    message: `Native settings could not be read from ${file}: ${because}.`,
    ...(commit === undefined && { file, line }),
  }));
}

/** One for each job. Once the old projects have left git, what was at risk is lost. */
export function settingFindings(settings: NativeSetting[]): Finding[] {
  const open = settings.filter((setting) => isOpenSetting(setting) && setting.status !== 'unknown');
  const groupOf = ({ job, commit }: NativeSetting): string => `${job} ${commit === undefined}`;
  return open.flatMap((first, index): Finding[] => {
    if (open.findIndex((each) => groupOf(each) === groupOf(first)) !== index) return [];
    const group = open.filter((each) => groupOf(each) === groupOf(first));
    const names = listed([...new Set(group.map(({ key, label }) => label ?? key))], 8);
    const isLost = first.commit !== undefined;
    const what = `${counted(group.length, 'native setting')} (${jobTitle(first.job).toLowerCase()})`;
    return [
      {
        code: isLost ? 'native-setting-lost' : 'native-setting-at-risk',
        severity: 'warning',
        message: `${isLost ? 'The move to prebuild lost or changed' : 'Prebuild would lose or change'} ${what}: ${names}.`,
        ...(!isLost && { file: first.file, line: first.line }),
        fix: group.some(({ writable }) => writable) ? 'shimboard native --write' : 'shimboard native',
      },
    ];
  });
}
