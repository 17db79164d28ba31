// Whether an app builds with React Native's New Architecture.
import { lineFinder } from '@/lib/input/lines';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Site } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import type { ExpoConfig } from '@/lib/expo-config/expo-config';

export interface Architecture {
  newArchitecture: boolean | null;
  newArchitectureSetIn: Site | null;
}

/** The first file that has a setting decides, and within it the last setting. */
const SETTINGS: Record<Platform, [string, RegExp][]> = {
  android: [['android/gradle.properties', /^[ \t]*(?:react\.)?newArchEnabled[ \t]*[=: ][ \t]*(\w+)/gm]],
  ios: [
    [
      'ios/Podfile',
      /^[ \t]*ENV\[['"]RCT_NEW_ARCH_ENABLED['"]\][ \t]*(?:\|\|)?=[ \t]*['"]?([01])['"]?[ \t]*(?:#.*)?$/gm,
    ],
    ['ios/Podfile', /^[^#\n]*\b(?:new_arch|fabric)_enabled[ \t]*(?:=>|:)[ \t]*(true)\b/gm],
    ['ios/Podfile', /^[^#\n]*\bnew_arch_enabled[ \t]*(?:=>|:)[ \t]*(false)\b/gm],
    ['ios/Podfile.properties.json', /"newArchEnabled"\s*:\s*"?(\w+)/g],
  ],
};

const byDefault = (newArchitecture: boolean | null): Architecture => ({ newArchitecture, newArchitectureSetIn: null });

/** @param minor The minor version of React Native 0.x. */
export function projectArchitecture(
  view: RepoView,
  appRoot: string,
  platform: Platform,
  minor: number | null,
): Architecture {
  if (isAlwaysOn(minor)) return byDefault(true);
  for (const [path, pattern] of SETTINGS[platform]) {
    const file = childOf(appRoot, path);
    const text = view.text(file) ?? '';
    const setting = [...text.matchAll(pattern)].at(-1);
    if (!setting) continue;
    return {
      newArchitecture: /^(?:true|1)$/i.test(setting[1]!),
      newArchitectureSetIn: { file, line: lineFinder(text)(setting.index) },
    };
  }
  // CocoaPods defaults to it from 0.76. Gradle needs the property until there is no choice left.
  return byDefault(minor === null ? null : platform === 'ios' && minor >= 76);
}

/** What `expo prebuild` would generate. */
export function prebuildArchitecture(
  config: ExpoConfig | null,
  platform: Platform,
  sdk: number | null,
  minor: number | null,
): Architecture {
  if (isAlwaysOn(minor) || (sdk !== null && sdk >= 55)) return byDefault(true);
  const setting = config?.newArchitecture[platform];
  if (setting === null || config?.unreadable) return byDefault(null);
  if (config && setting !== undefined) {
    return { newArchitecture: setting, newArchitectureSetIn: config.newArchitectureSetIn };
  }
  return byDefault(sdk === null ? null : sdk >= 53);
}

function isAlwaysOn(minor: number | null): boolean {
  return minor !== null && minor >= 82;
}
