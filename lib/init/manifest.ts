// The bridge's package.json.
import semver from 'semver';
import { isPlatformPackage } from '@/lib/catalog/platform';
import { listed } from '@/lib/input/wording';
import { isClassicYarn } from '@/lib/install/install';
import { packageOnPath } from '@/lib/install/virtual-path';
import { packageNameOf } from '@/lib/repo/manifest';
import { nameOf } from '@/lib/repo/paths';
import type { Aliases } from './aliases';
import { jsonFile, type Bridge, type Part } from './bridge';
import { isCliOnly, majorSteps, rangeOf, withNeeded, type Ranges } from './dependencies';
import type { NamedImport } from './imports';
import { installScriptNotes } from './install-scripts';
import { installSettings } from './install-settings';
import { patchesPart, withCopiedPatch } from './patches';
import type { PackagesPart } from './shims';

export interface Wanted {
  packages: PackagesPart;
  imports: NamedImport[];
  aliases: Aliases;
  /** Packages that the Babel and Metro configs load. */
  tools: string[];
  /** Packages that stay behind the SDK's version, which Expo CLI would otherwise offer to mend. */
  held: string[];
}

const SCRIPTS = { start: 'expo start', android: 'expo run:android', ios: 'expo run:ios' };
/** For what the bridge needs of its own, and the SDK does not pin. */
const OWN_RANGES: Ranges = {
  '@babel/runtime': '^7.25.0',
  'patch-package': '^8.0.0',
  'react-native-svg-transformer': '^1.5.1',
  typescript: '~5.9.2',
};

/** The names of what the app runs on: the legacy app's dependencies, and whatever else its code imports. */
export function runtimeNames(bridge: Bridge, { packages, imports, aliases }: Wanted): string[] {
  const { manifest } = bridge.legacy;
  const imported = imports.flatMap((each) => {
    const name = installedNameOf(each);
    // In a workspace, a package that the app does not declare is found where it is today.
    const isUndeclared = each.isNeeded && each.landing.kind === 'package' && !bridge.inWorkspace;
    return name !== null && (name in manifest.installs || isUndeclared) ? name : [];
  });
  const targets = [...aliases.values()].flatMap((target) => ('module' in target && packageNameOf(target.module)) || []);
  const legacy = withNeeded(bridge, [...Object.keys(manifest.dependencies), ...imported, ...targets]);
  const forShims = packages.shims.flatMap(({ ready }) => ready.dependencies);
  const isWanted = (name: string): boolean => !isCliOnly(name) && !packages.dropped.includes(name);
  return [...new Set(['expo', 'react', 'react-native', '@babel/runtime', ...legacy, ...forShims])].filter(isWanted);
}

/** @param names Those of `runtimeNames`, and what the app config's plugins need. */
export function manifestPart(bridge: Bridge, wanted: Wanted, names: string[]): Part {
  const { legacy, versions } = bridge;
  const { packages, imports, tools } = wanted;
  const patching = patchesPart(bridge, [...names, ...tools], packages.dropped);
  const { patches } = patching;
  const runsPatchPackage = patches.some(({ tool }) => tool === 'patch-package');

  const versionless: string[] = [];
  const rangesOf = (list: string[]): Ranges => {
    const entries = [...new Set(list)].sort().flatMap((name) => {
      const patch = patches.find((each) => each.package === name);
      // A native package is left free to take a release that builds with the SDK's React Native.
      const isExact = patch ? patch.tool !== 'protocol' : !packages.kept.includes(name);
      const importer = imports.find((each) => installedNameOf(each) === name)?.file;
      const range = Object.hasOwn(OWN_RANGES, name) ? OWN_RANGES[name] : rangeOf(bridge, name, isExact, importer);
      if (!range) versionless.push(name);
      return range ? [[name, (range.startsWith('patch:') && withCopiedPatch(range, patches)) || range]] : [];
    });
    return Object.fromEntries(entries) as Ranges;
  };
  // A patch is for one version, which a dependency of a dependency keeps only when it is asked for.
  const patched = patches.filter(({ file, tool }) => tool !== 'protocol' && !file.includes('++'));
  const dependencies = rangesOf([
    ...names,
    ...patched.map((patch) => patch.package).filter((name) => !tools.includes(name)),
  ]);
  const ownTools = ['babel-preset-expo', 'typescript', ...(runsPatchPackage ? ['patch-package'] : [])];
  const react = semver.coerce(versions.get('react'))!;
  const devDependencies = {
    '@types/react': `~${react.major}.${react.minor}.0`,
    ...rangesOf([...ownTools, ...tools].filter((name) => !(name in dependencies))),
  };

  const settings = installSettings(bridge, { ...dependencies, ...devDependencies }, patches);
  const manifest = {
    name: nameOf(bridge.folder)
      .toLowerCase()
      .replace(/[^\w.-]+/g, '-'),
    version: semver.valid(String(legacy.manifest.json.version)) ?? '1.0.0',
    private: true,
    main: 'index.js',
    scripts: { ...SCRIPTS, ...(runsPatchPackage && { postinstall: 'patch-package' }) },
    dependencies,
    devDependencies,
    ...(wanted.held.length > 0 && { expo: { install: { exclude: wanted.held } } }),
    ...hoistingLimit(bridge),
    ...settings.fields,
  };
  return {
    files: [jsonFile(bridge, 'package.json', manifest), ...settings.files, ...patching.files],
    left: [
      ...versionNotes(bridge, names, versionless),
      ...patching.left,
      ...settings.left,
      ...installScriptNotes(bridge),
    ],
  };
}

/** Yarn would otherwise move the legacy app's React Native out of the place where its native builds look for it. */
function hoistingLimit({ inWorkspace, legacy: { install } }: Bridge): object {
  if (!inWorkspace || install.manager !== 'yarn') return {};
  return isClassicYarn(install)
    ? { workspaces: { nohoist: ['**'] } }
    : { installConfig: { hoistingLimits: 'workspaces' } };
}

function installedNameOf({ specifier, landing }: NamedImport): string | null {
  return (landing.kind === 'package' && packageOnPath(landing.path)?.name) || packageNameOf(specifier);
}

function versionNotes(bridge: Bridge, names: string[], versionless: string[]): string[] {
  const steps = majorSteps(bridge, names);
  const gone = names.filter((name) => isPlatformPackage(name) && /^expo-/.test(name) && !bridge.versions.has(name));
  return [
    steps.length > 0 && `Read what changed in the releases that SDK ${bridge.sdk} moves to: ${listed(steps, 20)}.`,
    gone.length > 0 && `Move off what SDK ${bridge.sdk} no longer has: ${listed(gone, 12)}.`,
    versionless.length > 0 && `Add what no manifest or lockfile gives a version for: ${listed(versionless, 12)}.`,
  ].filter((note) => note !== false);
}
