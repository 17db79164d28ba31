// The parts of each default config that bear on resolution, with paths as a config sees them.
import { workspaceOf } from '@/lib/install/workspaces';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { mounted } from '@/lib/sandbox/mount';
import type { Features } from '../versions';

export type Flavour = 'metro' | 'react-native' | 'expo';

const ASSETS =
  'bmp gif jpg jpeg png psd svg webp xml m4v mov mp4 mpeg mpg webm aac aiff caf m4a mp3 wav html pdf yaml yml otf ttf zip';
const TESTS = { $regexp: String.raw`(\/__tests__\/.*)$`, flags: '' };

export function defaultConfig(
  view: RepoView,
  flavour: Flavour,
  root: string,
  toolchain: Features,
): Record<string, unknown> {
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
    unstable_enablePackageExports: toolchain.packageExports,
  };
  const config = {
    projectRoot: mounted(root),
    watchFolders: [] as string[],
    resolver,
    watcher: { additionalExts: ['cjs', 'mjs'] },
  };
  if (flavour !== 'expo') return config;

  resolver.assetExts.push('heic', 'avif', 'db');
  resolver.sourceExts = ['ts', 'tsx', 'mjs', 'js', 'jsx', 'json', 'cjs', 'scss', 'sass', 'css'];
  Object.assign(resolver.unstable_conditionsByPlatform, { ios: ['react-native'], android: ['react-native'] });
  if (toolchain.mergesOverExpoDefaults)
    resolver.blockList = [{ $regexp: String.raw`\.expo[\\/]types`, flags: '' }, TESTS];
  config.watcher.additionalExts = ['env', 'local', 'development'];
  const workspace = workspaceOf(view, root);
  if (toolchain.watchesWorkspace && workspace.root !== root) {
    const modules = (folder: string) => mounted(childOf(folder, 'node_modules'));
    config.watchFolders = [modules(workspace.root), ...workspace.members.map(mounted)];
    resolver.nodeModulesPaths = [modules(root), modules(workspace.root)];
  }
  return config;
}
