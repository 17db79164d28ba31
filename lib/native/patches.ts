// Patches to installed packages, as patch-package, pnpm, Bun and Yarn keep them.
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, joinPath, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

export interface AppPatch {
  file: string;
  package: string;
  changesNativeCode: boolean;
}

const NATIVE_FILE =
  /\.(?:mm?|h|hpp|c|cc|cpp|swift|java|kt|kts|gradle|podspec|pbxproj|cmake)$|\/(?:ios|android|apple)\/.*\.(?:xml|plist|rb|txt|pro|properties)$/;

/** The patches that an install of the app applies: its own, and those of the workspace above it. */
export function patchesOf(view: RepoView, appRoot: string): AppPatch[] {
  const names = new Map<string, string>();
  for (let folder = appRoot; ; folder = parentOf(folder)) {
    const patches = childOf(folder, 'patches');
    const kept = view.filesWithExtension('.patch').filter((file) => parentOf(file) === patches);
    for (const file of kept) names.set(file, packageInFileName(nameOf(file)));
    for (const [file, name] of declaredIn(view, folder)) names.set(file, name);
    if (folder === ROOT) break;
  }
  return [...names.keys()].sort().flatMap((file) => {
    const changesNativeCode = view.derive('native-patch', file, touchesNativeCode);
    return changesNativeCode === null ? [] : { file, package: names.get(file)!, changesNativeCode };
  });
}

function touchesNativeCode(patch: string): boolean {
  return [...patch.matchAll(/^(?:\+\+\+|---) ([^\t\n]+)/gm)].some(([, path]) => NATIVE_FILE.test(path!.trim()));
}

/** From `@scope+name+1.0.0.patch`, `parent++name+1.0.0+001+why.patch` or `@scope__name@1.0.0.patch`. */
function packageInFileName(fileName: string): string {
  const innermost = fileName
    .replace(/(?:\.dev)?\.patch$/, '')
    .split('++')
    .at(-1)!;
  return /^@?[^+@]*/.exec(innermost.replace(/^(@[^+]+?)(?:\+|__|%2F)/, '$1/'))![0];
}

function declaredIn(view: RepoView, folder: string): [file: string, name: string][] {
  const manifest = readManifest(view, folder);
  if (!manifest) return [];
  const { pnpm, patchedDependencies, resolutions } = manifest.json;
  const strings = (value: unknown): [string, string][] =>
    Object.entries(isRecord(value) ? value : {}).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    );
  const listed = [...strings(patchedDependencies), ...strings(isRecord(pnpm) && pnpm.patchedDependencies)];
  const protocols = [...strings(manifest.installs), ...strings(resolutions)].flatMap(([, range]) => {
    const [, name, home, path] = /^patch:(@?[^@]+)@[^#]*#(~\/)?([^:&]+)/.exec(range) ?? [];
    return name ? [[joinPath(home ? workspaceRoot(view, folder) : folder, path!), name] as [string, string]] : [];
  });
  return [
    ...listed.map(([key, path]): [string, string] => [joinPath(folder, path), key.replace(/(.)@.*/, '$1')]),
    ...protocols,
  ];
}

function workspaceRoot(view: RepoView, folder: string): string {
  return folder === ROOT || view.kind(childOf(folder, 'yarn.lock')) ? folder : workspaceRoot(view, parentOf(folder));
}
