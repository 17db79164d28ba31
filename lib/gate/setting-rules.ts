// The two ways that a change can set the native settings back. One that was open already fails nothing.
import type { NativeSetting } from '@/lib/native/settings/schema';
import type { Scan } from '@/lib/scan/schema';
import { isOpenSetting } from '@/lib/status/settings';
import type { Violation } from './result';

export function settingViolations(before: Scan | null, after: Scan): { violations: Violation[]; warnings: string[] } {
  const was = new Map(before?.nativeSettings?.map((setting) => [setting.id, setting]));
  const hadExpoApp = Boolean(before?.layout?.expo);
  const violations: Violation[] = [];
  const warnings: string[] = [];
  for (const setting of after.layout?.expo && before ? (after.nativeSettings ?? []).filter(isOpenSetting) : []) {
    const old = was.get(setting.id);
    const leavesGit =
      setting.commit !== undefined &&
      [...was.values()].some(({ platform, commit }) => platform === setting.platform && commit === undefined);
    const isLost = leavesGit || (hadExpoApp && old?.status === 'carried');
    if (!isLost && (old || !hadExpoApp)) continue;

    const message = `${causeOf(setting, leavesGit, isLost)} ${setting.reason}`;
    if (setting.status === 'unknown' || setting.kind === 'added-permission') {
      warnings.push(message);
      continue;
    }
    const site = setting.commit === undefined ? setting : { file: after.native?.config?.file ?? setting.file, line: 1 };
    const rule = isLost ? 'setting-lost' : 'setting-added';
    violations.push({
      rule,
      package: setting.key,
      setting: setting.id,
      file: site.file,
      line: site.line,
      message,
      fix: setting.fix,
    });
  }
  return { violations, warnings };
}

function causeOf({ key, label, platform, kind }: NativeSetting, leavesGit: boolean, isLost: boolean): string {
  const name = label ?? key;
  if (kind === 'added-permission') return `The Expo app asks for ${key}.`;
  if (leavesGit) return `${platform}/ leaves git, and it held ${name}.`;
  return isLost ? `${name} was carried, and is not after this change.` : `${name} is new, and the Expo app lacks it.`;
}
