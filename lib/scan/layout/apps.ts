import { readManifest, type Manifest } from '@/lib/repo/manifest';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

export interface AppCandidate {
  folder: string;
  expo: boolean;
  /** Whether it bears the marks of React Native CLI: native projects of its own, and that CLI in its manifest. */
  cli: boolean;
}

const ASIDE =
  /(?:^|\/)(?:\.[^/]+|__\w+__|(?:[\w-]+[-_])?(?:examples?|demos?|playground|sandbox|storybook|fixtures?|templates?|e2e|tests?)(?:[-_]?app)?|\w+Example|samples?|docs?|website|vendor|third[-_]party)(?:\/|$)/i;
const LIBRARY_NAME = /^(?:shared|common|core|ui|libs?|components|design-system)(?:[-_.]|$)/i;
const APP_FILE = /^(?:app\.json|app\.config\.\w+|eas\.json|metro\.config\.\w+|rn-cli\.config\.js)$/;
const ENTRY_FILE = /^(?:index(?:\.ios|\.android)?|App)\.[jt]sx?$/;

export function manifestsOf(view: RepoView): (Manifest & { folder: string })[] {
  return view.filesNamed('package.json').flatMap((file) => {
    const manifest = readManifest(view, parentOf(file));
    return manifest ? [{ ...manifest, folder: parentOf(file) }] : [];
  });
}

export function isAside(folder: string): boolean {
  return ASIDE.test(folder);
}

export function hasLibraryName(folder: string): boolean {
  return LIBRARY_NAME.test(nameOf(folder));
}

/** The folders that could be the legacy or the Expo app. Libraries and example apps give way to real apps. */
export function appCandidates(view: RepoView): AppCandidate[] {
  const manifests = manifestsOf(view);
  const withReactNative = manifests.filter(({ installs }) => 'react-native' in installs || 'expo' in installs);
  const real = withReactNative.filter(({ folder }) => !isAside(folder));
  const apps = [real, withReactNative]
    .map((group) => appsAmong(view, group, manifests))
    .find((found) => found.length > 0);
  return (apps ?? []).map(({ folder, installs, json }) => ({
    folder,
    expo: 'expo' in installs,
    cli:
      hasNativeProject(view, folder) &&
      ('@react-native-community/cli' in installs ||
        /\breact-native (?:start|run-|bundle)/.test(JSON.stringify(json.scripts ?? ''))),
  }));
}

type Located = Manifest & { folder: string };

function appsAmong(view: RepoView, group: Located[], all: Located[]): Located[] {
  const isLibrary = ({ name, peerDependencies }: Located): boolean =>
    'react-native' in peerDependencies ||
    'expo' in peerDependencies ||
    (name !== null && all.some((other) => other.name !== name && name in other.installs));
  const isWorkspaceRoot = ({ folder, json }: Located): boolean =>
    'workspaces' in json || view.kind(childOf(folder, 'pnpm-workspace.yaml')) !== null;
  const holds = ({ folder }: Located, pattern: RegExp): boolean => view.list(folder).some((name) => pattern.test(name));

  const evident = group.filter((manifest) => {
    if (hasNativeProject(view, manifest.folder) || holds(manifest, /^app\.(?:json|config\.\w+)$/)) {
      // A workspace root's app.json is often that of a hosting service.
      return (
        !isWorkspaceRoot(manifest) ||
        hasNativeProject(view, manifest.folder) ||
        holds(manifest, ENTRY_FILE) ||
        group.length === 1
      );
    }
    if (isLibrary(manifest) || hasLibraryName(manifest.folder)) return false;
    return holds(manifest, ENTRY_FILE) || (holds(manifest, APP_FILE) && !isWorkspaceRoot(manifest));
  });
  // A manifest with no other sign of an app counts only when no evident app is of its kind.
  const plain = group.filter(
    (manifest) =>
      !evident.some((app) => 'expo' in app.installs === 'expo' in manifest.installs) &&
      !isLibrary(manifest) &&
      (group.length === 1 ||
        !(hasLibraryName(manifest.folder) || isWorkspaceRoot(manifest) || manifest.folder === ROOT)) &&
      ('react-native' in manifest.dependencies || 'expo' in manifest.dependencies || group.length === 1),
  );
  return group.filter((manifest) => evident.includes(manifest) || plain.includes(manifest));
}

function hasNativeProject(view: RepoView, folder: string): boolean {
  return ['ios/Podfile', 'android/app'].some((path) => view.kind(childOf(folder, path)) !== null);
}
