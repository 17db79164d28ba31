// The native projects that an app keeps in git.
import { lineFinder } from '@/lib/input/lines';
import { childOf, isInside, nameOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Platform } from '@/lib/status/status';
import type { NativeApp } from './schema';

/** A folder alone proves nothing: it may hold only a CI script, or ignored output of prebuild. */
const PROJECT_FILES: Record<Platform, string[]> = {
  ios: ['project.pbxproj', 'Podfile'],
  android: ['settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts', 'AndroidManifest.xml'],
};

const TARGET =
  /isa = PBXNativeTarget;[^]*?\bname = "?([^";\n]+)"?;[^]*?\bproductType = "?com\.apple\.product-type\.([\w.-]+)/g;
const TARGET_KINDS: [RegExp, string][] = [
  [/watch/, 'watch app'],
  [/extension/, 'app extension'],
  [/on-demand-install/, 'App Clip'],
];

export function isProjectFile(path: string): boolean {
  return Object.values(PROJECT_FILES).some((names) => names.includes(nameOf(path)));
}

export function projectFile(view: RepoView, appRoot: string, platform: Platform): string | null {
  const folder = childOf(appRoot, platform);
  const files = PROJECT_FILES[platform].flatMap((name) =>
    view
      .filesNamed(name)
      .filter((file) => isInside(folder, file) && !/\/(?:Pods|build)\//.test(file.slice(folder.length)))
      .sort((a, b) => a.split('/').length - b.split('/').length),
  );
  return files[0] ?? null;
}

export function extraTargets(view: RepoView, appRoot: string): NativeApp['extraTargets'] {
  const file = projectFile(view, appRoot, 'ios');
  const targets = file?.endsWith('.pbxproj') ? view.derive('native-targets', file, targetsIn) : null;
  return (targets ?? []).map((target) => ({ ...target, file: file! }));
}

function targetsIn(text: string): { name: string; kind: string; line: number }[] {
  const lineAt = lineFinder(text);
  const targetsWatch = /\bSDKROOT = watchos;/.test(text);
  return [...text.matchAll(TARGET)].flatMap(({ 1: name, 2: product, index }) => {
    // Since Xcode 14 a watch app has the product type of any app.
    const hint = product === 'application' && targetsWatch && /watch/i.test(name!) ? 'watch' : product!;
    const kind = TARGET_KINDS.find(([pattern]) => pattern.test(hint))?.[1];
    return kind ? { name: name!, kind, line: lineAt(index) } : [];
  });
}
