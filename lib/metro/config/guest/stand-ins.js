// Stand-ins for Metro's packages, and for packages that wrap a config.
import { host, notes, standIns } from '@/lib/sandbox/guest/host.js';
import { packageOf } from '@/lib/sandbox/guest/modules.js';
import { nodePath } from '@/lib/sandbox/guest/path.js';
import { isObject, packageCalls, partly } from '@/lib/sandbox/guest/unknown.js';
import { defaults, exclusionList, isPromise, mergeConfig } from './defaults.js';
import { metroResolve, noteWrapper } from './resolve-request.js';

const metroDefaults = Object.assign(async (root) => defaults('metro', root), {
  getDefaultValues: (root) => defaults('metro', root),
});
const expoDefaults = (root) => defaults('expo', root);

export function standIn(names, members) {
  for (const name of names)
    standIns.set(name, typeof members === 'function' ? members : partly(packageOf(name), members));
}

standIn(['metro-config', 'metro', '@expo/metro/metro-config'], {
  getDefaultConfig: metroDefaults,
  mergeConfig,
  createBlacklist: exclusionList,
});
standIn(['expo/metro-config', '@expo/metro-config'], { getDefaultConfig: expoDefaults });
standIn(['@react-native/metro-config'], { getDefaultConfig: (root) => defaults('react-native', root), mergeConfig });
standIn(['metro-config/src/defaults/defaults', 'metro-config/private/defaults/defaults'], {
  get assetExts() {
    return defaults('metro').resolver.assetExts;
  },
  get sourceExts() {
    return defaults('metro').resolver.sourceExts;
  },
});
standIn(
  [
    'metro-config/src/defaults/exclusionList',
    'metro-config/private/defaults/exclusionList',
    '@expo/metro/metro-config/defaults/exclusionList',
    'metro-config/src/defaults/blacklist',
    'metro/src/blacklist',
    'metro-bundler/src/blacklist',
    'react-native/packager/blacklist',
  ],
  exclusionList,
);
standIn(['@sentry/react-native/metro'], {
  getSentryExpoConfig(root, options) {
    notes.wrappers.add('@sentry/react-native');
    return (options?.getDefaultConfig ?? expoDefaults)(root);
  },
});
standIn(['@rnx-kit/metro-config'], {
  exclusionList,
  makeMetroConfig(config = {}) {
    notes.wrappers.add('@rnx-kit/metro-config');
    return mergeConfig(defaults('react-native'), { watchFolders: defaults('expo').watchFolders }, config);
  },
});
standIn(['@rnx-kit/metro-resolver-symlinks'], () => {
  notes.wrappers.add('@rnx-kit/metro-resolver-symlinks');
  return (context, name, platform) => context.resolveRequest(context, name, platform);
});
standIn(['find-yarn-workspace-root'], (folder) => host('workspaceRoot', nodePath.resolve(folder ?? '.')));
standIn(['metro-resolver', '@expo/metro/metro-resolver'], { resolve: metroResolve });

const looksLikeConfig = (value) =>
  isPromise(value) ||
  (isObject(value) && ['resolver', 'transformer', 'watchFolders', 'serializer'].some((key) => key in value));

/** These keep the resolveRequest that they are given. */
const KEEPS_RESOLVER = /^(?:@sentry\/react-native|nativewind|react-native-reanimated)$/;

packageCalls.result = (source, args) => {
  // A function that is given two configs merges them, in a way that cannot be told.
  const [given, other] = args.filter(looksLikeConfig);
  if (other?.resolver) return undefined;
  if (given) notes.wrappers.add(source);
  if (given?.resolver && !KEEPS_RESOLVER.test(source)) noteWrapper(given.resolver, source);
  return given;
};
