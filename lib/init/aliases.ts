// The legacy app's path aliases and polyfills as rows of one table, whichever mechanism gave them.
import { installedFolder } from '@/lib/install/installed';
import { packageOnPath } from '@/lib/install/virtual-path';
import { babelConfigOf, babelFilesOf } from '@/lib/metro/config/babel-config';
import { metroConfigOf } from '@/lib/metro/config/metro-config';
import { packageNameOf, readManifest } from '@/lib/repo/manifest';
import { childOf, isInside, joinPath, parentOf } from '@/lib/repo/paths';
import { isOutside, unmounted } from '@/lib/sandbox/mount';
import { unknownSource } from '@/lib/sandbox/unknown';
import type { Bridge } from './bridge';
import type { NamedImport } from './imports';

/** A file or folder of the repository, or a package with any subpath. */
export type AliasTarget = { path: string } | { module: string };
export type Aliases = Map<string, AliasTarget>;

export function aliasesOf(bridge: Bridge, imports: NamedImport[]): Aliases {
  const aliases: Aliases = new Map([...fallbacksOf(bridge), ...babelAliasesOf(bridge)]);
  // Root folders, patterns and functions list no names, so their rows come from where imports really land.
  const rerouted = imports.filter((each) => isRerouted(bridge, each));
  for (const each of rerouted) {
    if (isServed(bridge, aliases, each)) continue;
    const fits = ([key, target]: [string, AliasTarget]): boolean => {
      const trial = new Map(aliases).set(key, target);
      const affected = imports.filter(({ specifier }) => keyFor(trial, specifier) === key);
      const hidesPackage = Object.keys(bridge.legacy.manifest.installs).some((name) => name.startsWith(`${key}/`));
      const isRight = (other: NamedImport): boolean => !other.isNeeded || isServed(bridge, trial, other);
      return !hidesPackage && !aliases.has(key) && isServed(bridge, trial, each) && affected.every(isRight);
    };
    const rows = rowsFor(each);
    aliases.set(...(rows.find(fits) ?? rows.at(-1)!));
  }
  return new Map([...aliases].sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** The longest key that the specifier starts with, as the generated config finds it. */
export function keyFor(aliases: Aliases, specifier: string): string | undefined {
  const matches = (key: string): boolean => specifier === key || specifier.startsWith(`${key}/`);
  return [...aliases.keys()].filter(matches).sort().pop();
}

function babelAliasesOf(bridge: Bridge): [string, AliasTarget][] {
  const { view, legacy } = bridge;
  const configs = babelFilesOf(view, legacy.folder).everywhere.map((file) => babelConfigOf(view, legacy.folder, file));
  const aliases = configs.flatMap(({ config }) => config.plugins.ios).flatMap((plugin) => plugin.aliases);
  return aliases.flatMap(({ key, isPattern, value }) => {
    const target = isPattern || typeof value !== 'string' ? null : targetOf(bridge, value);
    return target ? [[key.replace(/\/$/, ''), target]] : [];
  });
}

/** Dependencies rely on these too, as for Node's modules. One for an installed package never took effect. */
function fallbacksOf(bridge: Bridge): [string, AliasTarget][] {
  const { view, legacy } = bridge;
  const { extraNodeModules } = metroConfigOf(view, legacy.folder, legacy.bundler.cli).settings;
  return [...(extraNodeModules ?? [])].flatMap(([key, value]) => {
    const isInstalled = installedFolder(view, legacy.folder, key) !== null;
    const target = isInstalled || unknownSource(key) ? null : targetOf(bridge, value);
    const isItself = target !== null && 'module' in target && packageNameOf(target.module) === key;
    return target && !isItself ? [[key, target]] : [];
  });
}

function targetOf({ view, legacy }: Bridge, value: string): AliasTarget | null {
  const source = unknownSource(value);
  if (source) return source in legacy.manifest.installs ? { module: source } : null;
  if (!/^[./]/.test(value)) return { module: value };
  const path = value.startsWith('/') ? unmounted(value) : joinPath(legacy.folder, value);
  const installed = packageOnPath(path);
  // With no install to read, require.resolve gives index.js for any package's main file.
  if (installed) return { module: installed.name + path.slice(installed.folder.length).replace(/^\/index\.js$/, '') };
  const exists = view.kind(path) || view.list(parentOf(path)).some((name) => isVariant(path, parentOf(path), name));
  return !isOutside(path) && exists ? { path } : null;
}

function isVariant(path: string, folder: string, name: string): boolean {
  return childOf(folder, name).startsWith(`${path}.`);
}

/** True unless Metro finds it through node_modules, under its own name. */
function isRerouted({ legacy, inWorkspace, view }: Bridge, { specifier, landing }: NamedImport): boolean {
  if (specifier.startsWith('.')) return false;
  const name = packageNameOf(specifier) ?? '';
  if (landing.kind === 'package') return landing.name !== name && packageOnPath(landing.path)?.name !== name;
  if (landing.kind !== 'file') return false;
  const isLinked = (folder: string): boolean => isInside(folder, landing.path);
  const linked = installedFolder(view, legacy.folder, name);
  const members = inWorkspace ? legacy.install.members : [];
  const isMember = members.some((member) => isLinked(member) && readManifest(view, member)?.name === name);
  return !isMember && !(linked !== null && isLinked(linked));
}

function isServed({ view }: Bridge, aliases: Aliases, { specifier, landing }: NamedImport): boolean {
  const key = keyFor(aliases, specifier);
  if (key === undefined) return false;
  const target = aliases.get(key)!;
  if ('module' in target) return landing.kind === 'package' && packageNameOf(target.module) === landing.name;
  if (landing.kind !== 'file') return false;
  const path = joinPath(target.path + specifier.slice(key.length));
  const isItsPackage = view.kind(childOf(path, 'package.json')) !== null && isInside(path, landing.path);
  return isItsPackage || spellingsOf(landing.path).includes(path);
}

/** The paths that lead Metro to a file, shortest first. */
function spellingsOf(file: string): string[] {
  const unscaled = file.replace(/@[\d.]+x(?=\.\w+$)/, '').replace(/\.(?:ios|android)(?=\.\w+$)/, '');
  const bare = unscaled.replace(/(?:\.native)?\.(?:[cm]?[jt]sx?|json|svg)$/, '');
  return [...(bare.endsWith('/index') ? [parentOf(bare)] : []), bare, unscaled, file];
}

/** The rows that would send this import where it lands today, the most general first. */
function rowsFor({ specifier, landing }: NamedImport): [string, AliasTarget][] {
  if (landing.kind === 'package') return [[packageNameOf(specifier) ?? specifier, { module: landing.name }]];
  const spellings = spellingsOf(landing.kind === 'file' ? landing.path : '');
  const segments = specifier.split('/');
  const general = segments.slice(1).flatMap((_, index): [string, AliasTarget][] => {
    const key = segments.slice(0, index + 1).join('/');
    const rest = specifier.slice(key.length);
    const path = spellings.find((each) => `/${each}`.endsWith(rest));
    return key && path ? [[key, { path: `/${path}`.slice(1, -rest.length) || '.' }]] : [];
  });
  return [...general, [specifier, { path: spellings[0]! }]];
}
