// A scan has a warning for each job of native settings. In a terminal they would bury those about packages.
import { counted, listed } from '@/lib/input/wording';
import type { NativeSetting } from '@/lib/native/settings/schema';
import type { Finding } from '@/lib/status/finding';
import { HARM_LABELS, isOpenSetting } from '@/lib/status/settings';

const FOLDED = [
  { code: 'native-setting-at-risk', isLost: false, opening: 'Prebuild would lose or change' },
  { code: 'native-setting-lost', isLost: true, opening: 'The move to prebuild lost or changed' },
];

/** With one finding, at the end, in place of the many of each code. It names the settings that do the worst harm. */
export function foldSettings(findings: Finding[], settings: NativeSetting[]): Finding[] {
  return FOLDED.reduce((rest, { code, isLost, opening }) => {
    const group = rest.filter((finding) => finding.code === code);
    const open = settings.filter(
      (setting) => isOpenSetting(setting) && setting.status !== 'unknown' && isLost === (setting.commit !== undefined),
    );
    const [first] = group;
    if (!first || group.length === 1 || open.length === 0) return rest;
    const harms = (['data', 'crash'] as const).flatMap((harm) => {
      const names = open.filter((setting) => setting.harm === harm).map(({ key, label }) => label ?? key);
      return names.length > 0 ? `${HARM_LABELS[harm]}: ${listed([...new Set(names)])}.` : [];
    });
    const folded = {
      code,
      severity: first.severity,
      message: [`${opening} ${counted(open.length, 'native setting')}.`, ...harms].join(' '),
      fix: 'shimboard native',
    };
    return [...rest.filter((finding) => finding.code !== code), folded];
  }, findings);
}
