// What the team's package manager needs in order to install the bridge.
import { stringify } from 'yaml';
import { isPlatformPackage } from '@/lib/catalog/platform';
import { fieldsOf } from '@/lib/input/json-values';
import { listed } from '@/lib/input/wording';
import { splitDescriptor } from '@/lib/install/lock';
import { childOf, isInside } from '@/lib/repo/paths';
import { textFile, type Bridge, type BridgeFile, type Part } from './bridge';
import { isCliOnly, movedRange, type Ranges } from './dependencies';
import { withCopiedPatch, type CarriedPatch } from './patches';

/** Where packages come from, and tokens that are read from the environment. A written token is never copied. */
const HARMLESS_NPMRC = /^(?:(?:@[\w.-]+:)?registry\s*=\s*[^@\s]+|node-linker\s*=.*|\/\/\S+\s*=\s*\$\{\w+\})$/;

export function installSettings(bridge: Bridge, ranges: Ranges, patches: CarriedPatch[]): Part & { fields: object } {
  if (bridge.inWorkspace) return { fields: {}, files: [], left: forcedVersions(bridge, ranges) };
  const { manifest, install } = bridge.legacy;
  const { packageManager } = manifest.json;
  const overrides = overridesOf(bridge, ranges, patches);
  const listedPatches = patches.filter(({ tool }) => tool === 'listed');
  const patchedDependencies = Object.fromEntries(listedPatches.map((patch) => [patchKey(patch, ranges), patch.file]));

  const forPnpm = filled({ overrides, patchedDependencies });
  const isInManifest = 'pnpm' in manifest.json;
  const fields = {
    npm: { overrides },
    yarn: { resolutions: overrides },
    pnpm: { pnpm: isInManifest ? forPnpm : {} },
    bun: { overrides, patchedDependencies },
  }[install.manager];
  return {
    fields: { ...filled(fields ?? {}), ...(typeof packageManager === 'string' && { packageManager }) },
    files: [...npmrcOf(bridge), ...projectFiles(bridge, isInManifest ? {} : forPnpm)],
    left: [],
  };
}

export function installCommand({ legacy }: Bridge): string {
  const { manager } = legacy.install;
  return `${['yarn', 'pnpm', 'bun'].includes(manager) ? manager : 'npm'} install`;
}

function filled(tables: object): object {
  return Object.fromEntries(Object.entries(tables).filter(([, table]) => Object.keys(table).length > 0));
}

function patchKey({ package: name }: CarriedPatch, ranges: Ranges): string {
  return /^\d/.test(ranges[name] ?? '') ? `${name}@${ranges[name]}` : name;
}

/** The legacy app's overrides, but for those that would undo the SDK's versions or that its manifest now states. */
function overridesOf(bridge: Bridge, ranges: Ranges, patches: CarriedPatch[]): object {
  const { legacy, versions } = bridge;
  const { json } = legacy.manifest;
  const given = legacy.install.manager === 'npm' ? fieldsOf(json.overrides) : legacy.install.overrides;
  const entries = Object.entries(given).flatMap(([selector, range]): [string, unknown][] => {
    const last = /(?:@[\w.-]+\/)?[\w.-]+(?:@[^/>]*)?$/.exec(selector)?.[0] ?? selector;
    const name = last.lastIndexOf('@') > 0 ? splitDescriptor(last)[0] : last;
    if (typeof range !== 'string')
      return name in ranges && !JSON.stringify(range).includes('"$') ? [[selector, range]] : [];
    if (range.startsWith('$')) return [];
    const patched = range.startsWith('patch:') && withCopiedPatch(range, patches);
    const isTheSdks =
      isPlatformPackage(name) || isCliOnly(name) || versions.has(name) || /^@(?:babel|types)\//.test(name);
    if (patched) return [[selector, patched]];
    if (isTheSdks || name in ranges || range.startsWith('patch:')) return [];
    return [[selector, movedRange(bridge, range, legacy.folder)]];
  });
  return Object.fromEntries(entries);
}

function forcedVersions({ legacy: { install }, versions, sdk }: Bridge, ranges: Ranges): string[] {
  const isForced = (name: string): boolean => [name, `**/${name}`].some((key) => Object.hasOwn(install.overrides, key));
  const forced = Object.keys(ranges).filter((name) => versions.has(name) && isForced(name));
  if (forced.length === 0) return [];
  return [
    `The workspace's root forces the version of ${listed(forced, 12)}. Narrow that to the legacy app, or the bridge does not get SDK ${sdk}'s.`,
  ];
}

function npmrcOf(bridge: Bridge): BridgeFile[] {
  const { view, legacy } = bridge;
  const given = (view.text(childOf(legacy.folder, '.npmrc')) ?? '').split('\n').map((line) => line.trim());
  const peers = [
    "# Older packages name older releases of React as their peers, and work with the SDK's.",
    'legacy-peer-deps=true',
  ];
  const lines = [
    ...given.filter((line) => HARMLESS_NPMRC.test(line)),
    ...(legacy.install.manager === 'npm' ? peers : []),
  ];
  return lines.length > 0 ? [textFile(bridge, '.npmrc', lines)] : [];
}

/** The files that make Yarn and pnpm take the bridge for a project of its own. */
function projectFiles(bridge: Bridge, pnpmSettings: object): BridgeFile[] {
  const { install, folder } = bridge.legacy;
  if (install.manager === 'pnpm') {
    const settings = { packages: ['.'], ...(!install.isolated && { nodeLinker: 'hoisted' }), ...pnpmSettings };
    return [textFile(bridge, 'pnpm-workspace.yaml', [stringify(settings).trimEnd()])];
  }
  if (!install.berry) return [];
  const inheritsSettings = isInside(folder, bridge.folder);
  const settings = inheritsSettings ? [] : [textFile(bridge, '.yarnrc.yml', ['nodeLinker: node-modules'])];
  return [{ path: childOf(bridge.folder, 'yarn.lock'), code: '' }, ...settings];
}
