// What stands between an app and `expo prebuild`.
import { isPlatformPackage } from '@/lib/catalog/platform';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, isInside } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Site } from '@/lib/status/finding';
import { PLATFORMS } from '@/lib/status/status';
import { prebuildArchitecture, projectArchitecture } from './architecture';
import { prebuildInCi } from './ci';
import { expoConfig, type ExpoConfig } from '@/lib/expo-config/expo-config';
import { nativeFindings } from './findings';
import { localPackageFolder } from './local-packages';
import type { RepoModule } from './modules';
import type { PackageFinding } from './package-finding';
import { patchesOf } from './patches';
import { listedPlugins } from './plugins/listed-plugins';
import { pluginNeeds, type NativePackage } from './plugins/needs';
import { extraTargets, projectFile } from './projects';
import type { NativeApp, NativeReport, Patch } from './schema';
import { compareVersions, releaseOf } from './versions';

export interface NativeInput {
  legacy: string;
  expo: string | null;
  openSettings: number;
  packages: readonly NativePackage[];
  modules: readonly (RepoModule & { callers: Site[] })[];
  versionOf(appRoot: string, name: string): string | null;
}

/** The sandbox must have been prepared. */
export function nativeReport(view: RepoView, input: NativeInput): { report: NativeReport; findings: PackageFinding[] } {
  const { legacy, expo } = input;
  const config = expo === null ? null : expoConfig(view, expo);
  const plugins = config ? listedPlugins(view, expo!, config) : [];
  const roots = [...new Set([legacy, expo ?? legacy])];
  const apps = roots.map((root) => describeApp(view, input, root, config));
  const generated = apps.at(-1)!.platforms.every(({ project }) => project === null);
  const projectFolders = roots.flatMap((root) => PLATFORMS.map((platform) => childOf(root, platform)));
  const report: NativeReport = {
    apps,
    versions:
      expo === null
        ? null
        : compareVersions(view, expo, input.versionOf(expo, 'expo'), input.versionOf(expo, 'react-native')),
    config: config && { file: config.file, unreadable: config.unreadable },
    plugins,
    pluginNeeds: pluginNeeds(view, input.packages, config, plugins),
    modules: input.modules.map(({ name, kind, framework, platforms, sites, callers, packageFolder }) => ({
      ...{ name, kind, framework, platforms, sites, callers },
      packageName: packageFolder === null ? null : dependencyName(view, roots, packageFolder),
      atRisk: sites.some(({ file }) => projectFolders.some((folder) => isInside(folder, file))),
    })),
    patches: nativePatches(view, input),
    ci: prebuildInCi(view, expo ?? legacy, generated),
  };
  return { report, findings: nativeFindings(report, input.openSettings) };
}

/** An app may depend on a folder under a name that is not the one in its manifest. */
function dependencyName(view: RepoView, roots: string[], folder: string): string {
  const names = roots.flatMap((root) =>
    Object.keys(readManifest(view, root)?.installs ?? {}).filter(
      (name) => localPackageFolder(view, root, name) === folder,
    ),
  );
  return names[0] ?? folder;
}

function describeApp(view: RepoView, input: NativeInput, root: string, config: ExpoConfig | null): NativeApp {
  const role = root === input.expo ? 'expo' : 'legacy';
  const reactNative = input.versionOf(root, 'react-native');
  const release = releaseOf(reactNative);
  const minor = release && (release[0] > 0 ? Infinity : release[1]);
  const sdk = releaseOf(input.versionOf(root, 'expo'))?.[0] ?? null;
  const platforms = PLATFORMS.map((platform) => {
    const project = projectFile(view, root, platform);
    const architecture =
      project === null
        ? prebuildArchitecture(role === 'expo' ? config : null, platform, sdk, minor)
        : projectArchitecture(view, root, platform, minor);
    return { platform, project, ...architecture };
  });
  return { root, role, reactNative, platforms, extraTargets: extraTargets(view, root) };
}

function nativePatches(view: RepoView, { legacy, expo, packages }: NativeInput): Patch[] {
  const inExpo = expo === null ? [] : patchesOf(view, expo);
  const legacyOnly = patchesOf(view, legacy).filter(({ file }) => !inExpo.some((patch) => patch.file === file));
  const installs = expo === null ? {} : (readManifest(view, expo)?.installs ?? {});
  const isLeftBehind = (name: string): boolean =>
    Object.hasOwn(installs, name) && !inExpo.some((patch) => patch.package === name);
  const isNative = (name: string): boolean =>
    packages.some((each) => each.name === name) || (isPlatformPackage(name) && /^(?:expo|react-native$)/.test(name));
  return [
    ...inExpo.map((patch) => ({ ...patch, leftBehind: false })),
    ...legacyOnly.map((patch) => ({ ...patch, leftBehind: isLeftBehind(patch.package) })),
  ].filter((patch) => patch.changesNativeCode || isNative(patch.package));
}
