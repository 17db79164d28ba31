// Packages whose native setup only survives prebuild through a config plugin.
import { packageNameOf } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import type { ExpoConfig } from '@/lib/expo-config/expo-config';
import type { ConfigPlugin, PluginNeed } from '../schema';
import { withoutComments } from '../sources/code-text';

export interface NativePackage {
  name: string;
  configPlugin: boolean | null;
  /** The package that has its plugin, when that is another one. */
  pluginPackage: string | null;
  inExpoApp: boolean;
}

export function pluginNeeds(
  view: RepoView,
  packages: readonly NativePackage[],
  config: ExpoConfig | null,
  plugins: ConfigPlugin[],
): PluginNeed[] {
  const listed = new Set(plugins.map(({ name }) => packageNameOf(name)));
  // The config is evaluated with no environment, so a plugin behind a variable shows only in its text.
  const sources = [config?.file, ...plugins.map(({ source }) => source?.file)];
  const words = new Set(sources.flatMap((file) => (file ? wordsIn(withoutComments(view.text(file) ?? '')) : [])));
  const stateOf = (names: string[], inExpoApp: boolean): PluginNeed['state'] => {
    if (names.some((name) => listed.has(packageNameOf(name)))) return 'listed';
    if (!inExpoApp) return 'later';
    if (names.some((name) => words.has(packageNameOf(name)))) return 'indirect';
    return config && (config.unreadable || config.hasUnknownPlugins) ? 'unknown' : 'missing';
  };
  return packages
    .filter(({ configPlugin }) => configPlugin === true)
    .map(({ name, pluginPackage, inExpoApp }) => {
      const plugin = pluginPackage ?? name;
      return { package: name, plugin, state: stateOf([name, plugin], inExpoApp) };
    });
}

function wordsIn(code: string): (string | null)[] {
  return (code.replaceAll('node_modules/', ' ').match(/@?\w[\w./-]*/g) ?? []).map(packageNameOf);
}
