// A build that makes one APK for each processor type. Old templates have the block, turned off.
import { Unsettled, type Setting } from '../setting';
import type { GradleBuild } from './gradle-build';

export const ABI_SPLITS = 'android.splits.abi';
export const SPLIT_VERSIONS = 'versionCodeOverride';

export function splitSettings(gradle: GradleBuild): Setting[] {
  const enabled = gradle.get(ABI_SPLITS, 'enable|isEnable');
  if (!enabled || !(enabled.value instanceof Unsettled || String(enabled.value) === 'true')) return [];
  const at = { platform: 'android', kind: 'build-setting', file: gradle.file, value: true } as const;
  const override = gradle.statements.find(({ text }) => /\bversionCodeOverride\b|\.versionCode\.set\(/.test(text));
  return [
    { ...at, key: ABI_SPLITS, label: 'One APK for each ABI', line: enabled.line },
    ...(override ? [{ ...at, key: SPLIT_VERSIONS, label: 'A versionCode for each ABI', line: override.line }] : []),
  ];
}
