// The config plugins that an Expo app applies.
import { isPlatformPackage } from '@/lib/catalog/platform';
import { lineFinder, lineOf } from '@/lib/input/lines';
import { packageNameOf, readManifest } from '@/lib/repo/manifest';
import { childOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Site } from '@/lib/status/finding';
import type { ExpoConfig } from '@/lib/expo-config/expo-config';
import { installedFolder, localPackageFolder } from '../local-packages';
import type { ConfigPlugin } from '../schema';
import { commentsIn, withoutComments } from '../sources/code-text';
import { describePlugin, hasReason, pluginFile } from './local-plugin';

const COME_WITH_EXPO = ['expo-asset', 'expo-constants', 'expo-file-system', 'expo-font', 'expo-keep-awake'];
const IMPORT = /(?:\bfrom\s*|\brequire\s*\(\s*)['"]([^'"\n]+)['"]/g;
const PLUGIN_API = /['"](?:@expo|expo)\/config-plugins\b/;

export function listedPlugins(view: RepoView, appRoot: string, config: ExpoConfig): ConfigPlugin[] {
  const named = config.plugins.flatMap((entry) =>
    'name' in entry ? namedPlugin(view, appRoot, entry.name, siteOf(view, config, entry.name)) : [],
  );
  const imported = importedPlugins(view, appRoot, config);
  const inline = config.plugins.flatMap((entry): ConfigPlugin | [] => {
    if ('name' in entry) return [];
    const isImported = imported.some(({ source }) => source && view.text(source.file)!.includes(entry.inline));
    if (isImported) return [];
    const listedIn = { file: config.file, line: lineOf(view.text(config.file), entry.inline || 'plugins') ?? 1 };
    return { name: entry.inline || 'An inline function', kind: 'local', listedIn, found: true, source: null };
  });
  const all = [...named, ...imported, ...inline];
  const keyOf = (plugin: ConfigPlugin): string => plugin.source?.file ?? plugin.name;
  return all.filter((plugin, index) => all.findIndex((other) => keyOf(other) === keyOf(plugin)) === index);
}

function namedPlugin(view: RepoView, appRoot: string, name: string, listedIn: Site): ConfigPlugin {
  const packageName = packageNameOf(name);
  const folder = packageName === null ? appRoot : localPackageFolder(view, appRoot, packageName);
  if (packageName !== null && folder === null) {
    const kind = isPlatformPackage(packageName) ? 'official' : 'community';
    return { name, kind, listedIn, found: isInstalled(view, appRoot, packageName), source: null };
  }
  const file = pluginFile(view, folder!, packageName === null ? name : `.${name.slice(packageName.length)}`);
  const source = file === null ? null : describePlugin(view, file, isExplainedAt(view, listedIn));
  // A package's entry file, and anything in a build folder, may be compiled at install time.
  const found = file !== null || packageName !== null || /(?:^|\/)(?:build|dist)\//.test(name);
  return { name, kind: 'local', listedIn, found, source };
}

/** Plugins that the config imports, to list as functions or to wrap itself in. */
function importedPlugins(view: RepoView, appRoot: string, config: ExpoConfig): ConfigPlugin[] {
  const code = withoutComments(view.text(config.file) ?? '');
  const lineAt = lineFinder(code);
  return [...code.matchAll(IMPORT)].flatMap(({ 1: specifier, index }) => {
    const file = specifier![0] === '.' ? pluginFile(view, appRoot, specifier!) : null;
    const isPlugin = file
      ? PLUGIN_API.test(view.text(file) ?? '')
      : /\/(?:app\.)?plugin(?:\.js)?$|.\/expo$/.test(specifier!);
    return isPlugin ? namedPlugin(view, appRoot, specifier!, { file: config.file, line: lineAt(index) }) : [];
  });
}

function isInstalled(view: RepoView, appRoot: string, name: string): boolean {
  if (COME_WITH_EXPO.includes(name) || installedFolder(view, appRoot, name) !== null) return true;
  for (let folder = appRoot; ; folder = parentOf(folder)) {
    if (readManifest(view, folder)?.installs[name] !== undefined) return true;
    if (folder === ROOT) return false;
  }
}

function siteOf(view: RepoView, config: ExpoConfig, name: string): Site {
  for (const file of [config.file, childOf(parentOf(config.file), 'app.json')]) {
    const code = withoutComments(view.text(file) ?? '');
    const offsets = ['"', "'", '`']
      .map((quote) => code.indexOf(quote + name + quote))
      .filter((offset) => offset !== -1);
    if (offsets.length > 0) return { file, line: lineFinder(code)(Math.min(...offsets)) };
  }
  return { file: config.file, line: 1 };
}

function isExplainedAt(view: RepoView, { file, line }: Site): boolean {
  const lines = (view.text(file) ?? '').split('\n');
  let start = line - 1;
  while (/^\s*(?:\/\/|\/?\*|\[\s*$)/.test(lines[start - 1] ?? '')) start -= 1;
  return hasReason(commentsIn(lines.slice(start, line).join('\n')));
}
