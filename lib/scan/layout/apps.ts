import { readManifest, type Manifest } from '@/lib/repo/manifest';
import { childOf, isInside, nameOf, parentOf, relativeTo, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

export interface AppCandidate {
  folder: string;
  expo: boolean;
  /** Whether it bears the marks of React Native CLI: scripts that run it, or native projects and that CLI. */
  cli: boolean;
}

const ASIDE =
  /(?:^|\/)(?:\.[^/]+|__\w+__|(?:[\w-]+[-_])?(?:examples?|demos?|playground|sandbox|storybook|fixtures?|templates?|e2e|tests?)(?:[-_]?app)?|\w+Example|samples?|docs?|website|vendor|third[-_]party)(?:\/|$)/i;
const LIBRARY_NAME = /^(?:shared|common|core|ui|libs?|components|design-system)(?:[-_.]|$)/i;
const WEB_FRAMEWORKS = ['next', 'react-scripts', 'vite', 'electron'];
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

type Located = Manifest & { folder: string };

/** The folders that could be the legacy or the Expo app. Libraries and example apps give way to real apps. */
export function appCandidates(view: RepoView): AppCandidate[] {
  const manifests = manifestsOf(view);
  const withReactNative = manifests.filter(({ installs }) => 'react-native' in installs || 'expo' in installs);
  const real = appsAmong(
    view,
    withReactNative.filter(({ folder }) => !isAside(folder)),
    manifests,
  );
  // A move often starts in a folder called "expo-playground" or the like.
  const trials = real.some(isExpo) ? [] : withReactNative.filter((each) => isAside(each.folder) && isExpo(each));
  const bridges = trials.filter((trial) => real.some((app) => loadsFrom(view, trial.folder, app.folder)));
  const apps = real.length > 0 ? [...real, ...bridges] : appsAmong(view, withReactNative, manifests);
  return apps.map((app) => ({ folder: app.folder, expo: isExpo(app), cli: usesReactNativeCli(view, app) }));
}

function appsAmong(view: RepoView, group: Located[], all: Located[]): Located[] {
  const isPublished = ({ folder, peerDependencies }: Located): boolean =>
    'react-native' in peerDependencies ||
    'expo' in peerDependencies ||
    holds(view, folder, /\.podspec$|^expo-module\.config\.json$/);
  const isLibrary = (manifest: Located): boolean =>
    isPublished(manifest) ||
    (manifest.name !== null && all.some((other) => other.name !== manifest.name && manifest.name! in other.installs));
  const isWorkspaceRoot = ({ folder, json }: Located): boolean =>
    'workspaces' in json || view.kind(childOf(folder, 'pnpm-workspace.yaml')) !== null;
  const isAlone = group.length === 1;
  const isForWeb = ({ folder, installs }: Located): boolean =>
    !isAlone &&
    WEB_FRAMEWORKS.some((name) => name in installs) &&
    !holds(view, folder, /^(?:metro\.config\.|eas\.json)/);
  const runsOnReactNative = ({ dependencies }: Located): boolean =>
    isAlone || 'react-native' in dependencies || 'expo' in dependencies;

  const isEvident = (manifest: Located): boolean => {
    const { folder } = manifest;
    if (hasNativeProject(view, folder)) return true;
    if (isForWeb(manifest)) return false;
    // A workspace root's app.json is often that of a hosting service.
    if (holds(view, folder, /^app\.(?:json|config\.\w+)$/))
      return isAlone || !isWorkspaceRoot(manifest) || holds(view, folder, ENTRY_FILE);
    if (isPublished(manifest) || hasLibraryName(folder)) return false;
    // The Expo app may well depend on the legacy one, to import from it by name.
    if (isNamedLegacy(folder) || mentions(view, folder, 'registerComponent', 'registerRootComponent')) return true;
    if (isLibrary(manifest)) return false;
    // React Native CLI starts from index.js, whatever `main` says, so only a library has reason to differ.
    const startsLikeApp = isExpo(manifest) || !('main' in manifest.json || holds(view, folder, /^index\.ts$/));
    return (hasEntry(manifest) && startsLikeApp) || (holds(view, folder, APP_FILE) && !isWorkspaceRoot(manifest));
  };
  const mayBeApp = (manifest: Located): boolean =>
    !isLibrary(manifest) &&
    !isForWeb(manifest) &&
    runsOnReactNative(manifest) &&
    (isAlone || !hasLibraryName(manifest.folder));
  const hasEntry = (manifest: Located): boolean => mayBeApp(manifest) && holds(view, manifest.folder, ENTRY_FILE);
  const isPlain = (manifest: Located): boolean =>
    mayBeApp(manifest) && (isAlone || !(isWorkspaceRoot(manifest) || manifest.folder === ROOT));

  // Weaker signs count only when no stronger one has found an app of that kind.
  const found: Located[] = [];
  for (const shows of [isEvident, hasEntry, isPlain]) {
    found.push(...group.filter((each) => !found.some((app) => isExpo(app) === isExpo(each)) && shows(each)));
  }
  return group.filter((manifest) => found.includes(manifest));
}

export function isNamedLegacy(folder: string): boolean {
  return /legacy/i.test(nameOf(folder));
}

function isExpo({ installs }: Manifest): boolean {
  return 'expo' in installs;
}

function usesReactNativeCli(view: RepoView, { folder, installs, json }: Located): boolean {
  const scripts = JSON.stringify(json.scripts ?? '');
  const byReactNative = /\breact-native (?:start|run-|bundle)/.test(scripts);
  if (byReactNative !== /\bexpo (?:start|run:|prebuild)/.test(scripts)) return byReactNative;
  return hasNativeProject(view, folder) && (byReactNative || '@react-native-community/cli' in installs);
}

function loadsFrom(view: RepoView, folder: string, app: string): boolean {
  return !isInside(app, folder) && mentions(view, folder, ...[...`/'"`].map((end) => relativeTo(folder, app) + end));
}

/** Whether the folder's entry file or Metro config holds any of the texts. */
function mentions(view: RepoView, folder: string, ...texts: string[]): boolean {
  return view.memo(`app-mentions:${folder}\0${texts.join('\0')}`, () => {
    const names = view.list(folder).filter((name) => ENTRY_FILE.test(name) || name.startsWith('metro.config.'));
    return names.some((name) => texts.some((text) => view.text(childOf(folder, name))?.includes(text)));
  });
}

function holds(view: RepoView, folder: string, pattern: RegExp): boolean {
  return view.list(folder).some((name) => pattern.test(name));
}

function hasNativeProject(view: RepoView, folder: string): boolean {
  return ['ios/Podfile', 'android/app'].some((path) => view.kind(childOf(folder, path)) !== null);
}
