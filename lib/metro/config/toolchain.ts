// Which CLI bundles an app, and which generation of Metro that brings.
import { installedFolder, installedPackage } from '@/lib/install/installed';
import { workspaceOf } from '@/lib/install/workspaces';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { featuresOf, metroOf, NEWEST_SDK, type Features, type Versions } from '@/lib/versions/features';

export type Cli = 'expo' | 'react-native';

/** A version that the manifest does not give is taken to be the newest. */
export function versionsOf(view: RepoView, appRoot: string, cli: Cli): Versions {
  const sdk = versionOf(view, appRoot, 'expo')?.[0] ?? NEWEST_SDK;
  const [major = 1, minor = 0] = versionOf(view, appRoot, 'react-native') ?? [];
  const reactNative = major > 0 ? Infinity : minor;
  const metro = cli === 'expo' ? metroOf('sdk', sdk) : metroOf('reactNative', reactNative);
  return { sdk, metro, reactNative };
}

/** Memoised by value, so that most upgrades invalidate nothing. */
export function featuresFor(view: RepoView, appRoot: string, cli: Cli): Features {
  const compute = (): Features => featuresOf(versionsOf(view, appRoot, cli));
  return view.memo(`features:${cli}:${appRoot}`, compute, { byValue: true });
}

function versionOf(view: RepoView, appRoot: string, name: string): [major: number, minor: number] | null {
  const folders = [appRoot, workspaceOf(view, appRoot).root];
  const range = folders.map((folder) => readManifest(view, folder)?.installs[name]).find(Boolean);
  if (range === undefined) return null;
  const numbers = (text: string) => /(?:^|[@^~=#v ])(\d+)(?:\.(\d+)|$)/.exec(text);
  const match = numbers(range) ?? numbers(installedPackage(view, appRoot, name)?.version ?? '');
  return match && [Number(match[1]), Number(match[2] ?? 0)];
}

const EXPO_COMMAND = /export:embed|@expo\/cli|\bexpo(?:-cli)? (?:start|run:|export|prebuild)(?!.*\bweb\b)/;
const REACT_NATIVE_COMMAND =
  /react-native-xcode\.sh|com\.facebook\.react["']|react\.gradle|\breact-native (?:start|run-|bundle|build-)/;

function commandIn(text: string): Cli | 'neither' {
  const code = text.replace(/^\s*(?:\/\/|\/?\*|#).*/gm, '');
  if (EXPO_COMMAND.test(code)) return 'expo';
  return REACT_NATIVE_COMMAND.test(code) ? 'react-native' : 'neither';
}

/** Gradle's file is the smaller, and Xcode's changes far more often. */
function nativeCommand(view: RepoView, appRoot: string): Cli | null {
  const firstIn = (files: string[]) =>
    files
      .map((file) => view.derive('bundle-command', file, commandIn))
      .find((cli) => cli === 'expo' || cli === 'react-native');
  const ios = childOf(appRoot, 'ios');
  return view.memo(
    `native-bundle-command:${appRoot}`,
    () =>
      firstIn(['build.gradle', 'build.gradle.kts'].map((name) => childOf(appRoot, `android/app/${name}`))) ??
      firstIn(
        view.list(ios).flatMap((name) => (name.endsWith('.xcodeproj') ? `${ios}/${name}/project.pbxproj` : [])),
      ) ??
      null,
  );
}

/** By the native projects' bundle command, unless the scripts have left them behind. The config speaks last. */
export function cliOf(view: RepoView, appRoot: string): Cli {
  const compute = (): Cli => {
    const manifest = readManifest(view, appRoot);
    if (!manifest?.installs.expo && !(manifest?.peerDependencies.expo && installedFolder(view, appRoot, 'expo'))) {
      return 'react-native';
    }
    const { scripts } = manifest.json;
    const scripted = Object.values(isRecord(scripts) ? scripts : {}).map((script) => commandIn(String(script)));
    const [byExpo, byReactNative] = [scripted.includes('expo'), scripted.includes('react-native')];
    if (byExpo && !byReactNative) return 'expo';
    const native = nativeCommand(view, appRoot);
    if (native) return native;
    if (byReactNative) return byExpo ? 'expo' : 'react-native';
    const config = view.text(childOf(appRoot, 'metro.config.js')) ?? '';
    return config.includes('@react-native/metro-config') && !/expo\/metro-config|ExpoConfig/.test(config)
      ? 'react-native'
      : 'expo';
  };
  return view.memo(`cli:${appRoot}`, compute);
}
