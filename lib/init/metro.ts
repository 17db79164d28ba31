// The bridge's Metro config.
import { listed } from '@/lib/input/wording';
import { stringsIn, fieldsOf } from '@/lib/input/json-values';
import { defaultConfig } from '@/lib/metro/config/defaults';
import { metroConfigOf, type MetroConfig } from '@/lib/metro/config/metro-config';
import { featuresFor } from '@/lib/metro/config/toolchain';
import { renderMetroConfig } from '@/lib/metro/form/render-config';
import { quote } from '@/lib/metro/form/tables';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, inNodeModules, isInside, parentOf } from '@/lib/repo/paths';
import { isOutside } from '@/lib/sandbox/mount';
import { isUnknown } from '@/lib/sandbox/unknown';
import { configStatements } from '@/lib/shim/ready';
import { keyFor, type Aliases } from './aliases';
import { fromBridge, type Bridge, type Part } from './bridge';
import { isCliOnly } from './dependencies';
import type { NamedImport } from './imports';
import type { PackagesPart } from './shims';

const SVG_TRANSFORMER = 'react-native-svg-transformer';

export function metroPart(
  bridge: Bridge,
  packages: PackagesPart,
  aliases: Aliases,
  imports: NamedImport[],
): Part & { packages: string[] } {
  const { view, legacy } = bridge;
  const config = metroConfigOf(view, legacy.folder, legacy.bundler.cli);
  const text = (config.file && view.text(config.file)) || '';
  const drawsSvg = text.includes(SVG_TRANSFORMER);
  const folders = foldersOf(bridge, config, aliases);
  const shims = packages.shims.map(({ ready, target }) => [
    ready.package,
    fromBridge(bridge, target.replace(/\.tsx?$/, '')),
  ]);
  const rows = [...aliases].map(([key, target]) => [
    key,
    'path' in target ? fromBridge(bridge, target.path) : target.module,
  ]);

  const code = renderMetroConfig({
    shims: Object.fromEntries(shims),
    aliases: Object.fromEntries(rows),
    singleCopies: singleCopiesOf(bridge, config, packages),
    watchFolders: outermost(folders).map((folder) => fromBridge(bridge, folder)),
    blockedFolders: blockedFoldersOf(bridge, folders).map((folder) => fromBridge(bridge, folder)),
    extraLines: [
      ...extensionLines(bridge, config, drawsSvg),
      ...(drawsSvg ? [`config.transformer.babelTransformerPath = require.resolve('${SVG_TRANSFORMER}/expo');`] : []),
      ...(/inlineRequires:\s*false/.test(text) ? [] : INLINE_REQUIRES),
      ...configStatements(packages.files, bridge.folder),
    ],
  });
  const hasOtherTransformer = /babelTransformerPath|\btransformerPath/.test(text) && !drawsSvg;
  const left = [
    config.failure &&
      `Copy what the app needs from ${config.file}. It could not be evaluated: ${config.failure.message}.`,
    config.settings.hasResolveRequest &&
      `Compare the resolveRequest of ${config.file}: only what it does for the app's own imports is in the table of aliases.`,
    config.notes.wrappers.length > 0 &&
      `The legacy Metro config goes through ${listed(config.notes.wrappers)}. Set that up for Expo in the bridge's too.`,
    hasOtherTransformer && `Set the transformer of ${config.file} in metro.config.js, built on Expo's.`,
    ...importNotes(imports, aliases),
  ];
  return {
    files: [{ path: childOf(bridge.folder, 'metro.config.js'), code }],
    left: left.filter((note) => typeof note === 'string'),
    packages: drawsSvg ? [SVG_TRANSFORMER] : [],
  };
}

const INLINE_REQUIRES = [
  '// As under React Native CLI, a module runs when it is first used. Import cycles can depend on that.',
  'config.transformer.getTransformOptions = async () => ({ transform: { inlineRequires: true } });',
];

/** The folders that hold the app's code. */
function foldersOf({ analysis, view, legacy }: Bridge, { settings }: MetroConfig, aliases: Aliases): string[] {
  const aliased = [...aliases.values()].flatMap((target) => ('path' in target ? target.path : []));
  const folders = [
    legacy.folder,
    ...analysis.layout.shared,
    ...settings.watchFolders.filter(
      (folder) => !isUnknown(folder) && !isOutside(folder) && !inNodeModules(`${folder}/`),
    ),
    ...aliased.map((path) => (view.kind(path) === 'directory' ? path : parentOf(path))),
  ];
  return [...new Set(folders)].filter((folder) => view.kind(folder) === 'directory');
}

function outermost(folders: string[]): string[] {
  return folders.filter((folder) => !folders.some((other) => other !== folder && isInside(other, folder)));
}

/** In a workspace, code keeps the copies of JavaScript packages that it has. Otherwise all come from the bridge. */
function blockedFoldersOf({ view, inWorkspace }: Bridge, folders: string[]): string[] {
  const installs = (folder: string): boolean => Object.keys(readManifest(view, folder)?.installs ?? {}).length > 0;
  return inWorkspace ? [] : folders.filter(installs).map((folder) => childOf(folder, 'node_modules'));
}

function singleCopiesOf(bridge: Bridge, { settings }: MetroConfig, { kept, dropped }: PackagesPart): string[] {
  const { legacy, versions, inWorkspace } = bridge;
  const names = Object.keys(legacy.manifest.dependencies).filter((name) => !dropped.includes(name) && !isCliOnly(name));
  const isExpos = (name: string): boolean => /^expo(?:-|$)/.test(name) && versions.has(name);
  // A workspace's config lists a package of the app's own there to keep the other workspaces' copies out.
  const isSingleToday = (name: string): boolean => settings.extraNodeModules?.has(name) ?? false;
  const single = names.filter((name) => kept.includes(name) || (inWorkspace && (isExpos(name) || isSingleToday(name))));
  // Expo's Babel preset calls helpers that an older runtime lacks.
  return [...new Set(['react', 'react-native', ...(inWorkspace ? ['@babel/runtime'] : []), ...single])];
}

function extensionLines({ view, legacy }: Bridge, { settings }: MetroConfig, drawsSvg: boolean): string[] {
  const toolchain = featuresFor(view, legacy.folder, legacy.bundler.cli);
  const defaults = fieldsOf(defaultConfig(view, 'expo', legacy.folder, toolchain).resolver);
  const added = (key: 'sourceExts' | 'assetExts'): string[] =>
    settings[key].filter((extension) => !stringsIn(defaults[key]).includes(extension) && !isUnknown(extension));
  const sources = [...new Set([...added('sourceExts'), ...(drawsSvg ? ['svg'] : [])])];
  const assets = [...new Set(added('assetExts'))];
  const noLongerAssets = sources.filter((extension) => stringsIn(defaults.assetExts).includes(extension));

  const push = (key: string, extensions: string[]): string[] =>
    extensions.length > 0 ? [`config.resolver.${key}.push(${extensions.map(quote).join(', ')});`] : [];
  const remove = (extension: string): string =>
    `config.resolver.assetExts = config.resolver.assetExts.filter((extension) => extension !== ${quote(extension)});`;
  return [...push('sourceExts', sources), ...push('assetExts', assets), ...noLongerAssets.map(remove)];
}

function importNotes(imports: NamedImport[], aliases: Aliases): (string | false)[] {
  const needed = imports.filter(({ isNeeded, specifier }) => isNeeded && keyFor(aliases, specifier) === undefined);
  const lost = needed.filter(({ landing }) => landing.kind === 'unresolved').map(({ specifier }) => specifier);
  const internal = needed
    .map(({ specifier }) => specifier)
    .filter((specifier) => specifier.startsWith('react-native/'));
  const byPath = needed.filter(({ specifier }) => specifier.startsWith('.')).map(({ file }) => file);
  return [
    byPath.length > 0 &&
      `Import packages by name, not by a path into node_modules, in ${listed([...new Set(byPath)], 8)}.`,
    lost.length > 0 && `Add an alias or a dependency for the imports that lead nowhere today: ${listed(lost, 8)}.`,
    internal.length > 0 &&
      `React Native's own files move between releases. Check the imports of ${listed(internal, 8)}.`,
  ];
}
