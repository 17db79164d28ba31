import { parseLooseJson } from '@/lib/input/loose-json';
import { isRecord } from '@/lib/repo/manifest';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { linkedPackages, type Evidence } from './linked-packages';
import { installedFolder, isApp, localPackageFolder } from './local-packages';

/** What shows that the app's dependency `name` has native code. `what` follows "It is" or a colon. */
export function nativeEvidence(view: RepoView, appRoot: string, name: string): Evidence | null {
  const compute = (): Evidence | null => {
    const linked = linkedPackages(view, appRoot).get(name);
    if (linked) return linked;
    const folder = installedFolder(view, appRoot, name) ?? localPackageFolder(view, appRoot, name);
    return folder === null || isApp(view, folder) ? null : evidenceIn(view, view.realPath(folder) ?? folder);
  };
  return view.memo(`native:evidence:${appRoot}\0${name}`, compute, { byValue: true });
}

function evidenceIn(view: RepoView, folder: string): Evidence | null {
  const find = (subfolders: string[], pattern: RegExp): string | undefined =>
    subfolders
      .map((subfolder) => (subfolder ? childOf(folder, subfolder) : folder))
      .flatMap((place) => view.list(place).flatMap((name) => (pattern.test(name) ? childOf(place, name) : [])))[0];

  const podspec = find(['', 'ios', 'apple'], /\.podspec(\.json)?$/);
  if (podspec) return { file: podspec, what: 'shipped with a podspec' };
  const gradle = find(['android', 'lib/android', 'src/android'], /^build\.gradle(\.kts)?$/);
  if (gradle) return { file: gradle, what: 'shipped with an Android project' };
  const config = find([''], /^(expo-module\.config|unimodule)\.json$/);
  if (config && hasNativePlatform(view.text(config))) return { file: config, what: 'configured as an Expo module' };
  const xcode = find(['', 'ios'], /\.xcodeproj$/);
  return xcode ? { file: xcode, what: 'shipped with an Xcode project' } : null;
}

/** Dev tools plugins have a module config too, for the "devtools" platform alone. */
function hasNativePlatform(config: string | null): boolean {
  const { value } = parseLooseJson(config ?? '');
  const platforms: unknown = isRecord(value) && value.platforms;
  return !Array.isArray(platforms) || ['apple', 'ios', 'android'].some((platform) => platforms.includes(platform));
}
