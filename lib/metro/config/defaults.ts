// The parts of each default config that bear on resolution, with paths as a config sees them.
import { workspaceOf } from '@/lib/install/workspaces';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { mounted } from '@/lib/sandbox/mount';
import type { Features } from '@/lib/versions/features';

export type Flavour = 'metro' | 'react-native' | 'expo';

const ASSETS =
  'bmp gif jpg jpeg png psd svg webp xml m4v mov mp4 mpeg mpg webm aac aiff caf m4a mp3 wav html pdf yaml yml otf ttf zip';
const TESTS = { $regexp: String.raw`(\/__tests__\/.*)$`, flags: '' };

export function defaultConfig(
  view: RepoView,
  flavour: Flavour,
  root: string,
  features: Features,
): Record<string, unknown> {
  const hasStrictExports = flavour === 'expo' ? features.strictExportsInExpo : features.strictExports;
  const resolver = {
    assetExts: ASSETS.split(' '),
    assetResolutions: ['1', '1.5', '2', '3', '4'],
    blockList: TESTS as unknown,
    disableHierarchicalLookup: false,
    extraNodeModules: {},
    nodeModulesPaths: [] as string[],
    platforms: flavour === 'metro' ? ['ios', 'android', 'windows', 'web'] : ['ios', 'android'],
    requireCycleIgnorePatterns: [],
    resolveRequest: null,
    resolverMainFields: flavour === 'metro' ? ['browser', 'main'] : ['react-native', 'browser', 'main'],
    sourceExts: ['js', 'jsx', 'json', 'ts', 'tsx'],
    unstable_conditionNames: flavour === 'react-native' ? ['react-native'] : [],
    unstable_conditionsByPlatform: { web: ['browser'] } as Record<string, string[]>,
    unstable_enablePackageExports: features.packageExports,
    unstable_resolveExportsFromPackageRoot: hasStrictExports,
    unstable_applyBrowserSpecAfterExports: hasStrictExports,
  };
  const config = {
    projectRoot: mounted(root),
    watchFolders: [] as string[],
    resolver,
    server: { unstable_serverRoot: null as string | null },
    watcher: { additionalExts: ['cjs', 'mjs'] },
  };
  if (flavour !== 'expo') return config;

  resolver.assetExts.push('heic', 'avif', 'db');
  resolver.sourceExts = ['ts', 'tsx', 'mjs', 'js', 'jsx', 'json', 'cjs', 'scss', 'sass', 'css'];
  if (features.woffAssets) resolver.assetExts.push('woff', 'woff2');
  Object.assign(resolver.unstable_conditionsByPlatform, { ios: ['react-native'], android: ['react-native'] });
  if (features.mergesOverExpoDefaults)
    resolver.blockList = [{ $regexp: String.raw`\.expo[\\/]types`, flags: '' }, TESTS];
  config.watcher.additionalExts = ['env', 'local', 'development'];
  const workspace = workspaceOf(view, root);
  config.server.unstable_serverRoot = mounted(workspace.root);
  if (features.watchesWorkspace && workspace.root !== root) {
    const modules = (folder: string) => mounted(childOf(folder, 'node_modules'));
    config.watchFolders = [modules(workspace.root), ...workspace.members.map(mounted)];
    resolver.nodeModulesPaths = [modules(root), modules(workspace.root)];
  }
  return config;
}
