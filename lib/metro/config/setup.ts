// All that resolution takes from an app's configs, as plain data.
import { expoConfig } from '@/lib/expo-config/expo-config';
import { declaredIn } from '@/lib/install/declared';
import { installOf } from '@/lib/install/install';
import { nearestCopy } from '@/lib/install/installed';
import { workspaceOf } from '@/lib/install/workspaces';
import { readManifest } from '@/lib/repo/manifest';
import { isInside, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Features } from '@/lib/versions/features';
import { babelSetupOf, type BabelSetup } from './babel-config';
import { metroConfigOf } from './metro-config';
import type { Settings } from './settings';
import { featuresFor, type Cli } from './toolchain';
import { tsconfigPathsOf, type TsconfigPaths } from './tsconfig';

export interface Setup {
  configFile: string | null;
  settings: Settings;
  features: Features;
  /** Which config could not be evaluated and why, or null. */
  unreadable: string | null;
  babel: BabelSetup;
  tsconfig: TsconfigPaths | null;
  /** Expo's `autolinkingModuleResolution` is on. */
  resolvesLinkedCopies: boolean;
}

export function setupOf(view: RepoView, app: string, cli: Cli): Setup {
  const features = featuresFor(view, app, cli);
  const config = metroConfigOf(view, app, cli);
  const babel = babelSetupOf(view, app, cli === 'expo' && features.extendsAnyBabelrc);
  const failure = [config, ...babel.configs].find((each) => each.failure)?.failure;
  // Metro sees Yarn's and pnpm's copy of a file: dependency, for which its source stands in.
  const copied = installOf(view, app)?.manager === 'npm' ? [] : pathDependencies(view, app, /^file:/);
  const setup: Setup = {
    configFile: config.file,
    settings: { ...config.settings, watchFolders: [...config.settings.watchFolders, ...copied] },
    features,
    unreadable: failure ? `${failure.file} could not be evaluated: ${failure.message}` : null,
    babel,
    tsconfig: null,
    resolvesLinkedCopies: false,
  };
  return cli === 'expo' ? withExpoCli(view, app, setup) : setup;
}

function withExpoCli(view: RepoView, app: string, setup: Setup): Setup {
  const { features } = setup;
  const experiments = expoConfig(view, app)?.experiments ?? {};
  const onDemand = features.onDemandFilesystem && (experiments.onDemandFilesystem ?? true);
  const settings = {
    ...setup.settings,
    ...(onDemand ? seenOnDemand(view, app, setup.settings, onDemand) : watchedByCli(view, app, setup)),
    blocksFolders: features.onDemandFilesystem,
  };
  const tsconfig = tsconfigPathsOf(view, app, {
    features,
    isSwitchedOn: Boolean(experiments.tsconfigPaths ?? features.tsconfigPaths),
    isWatched: (path) => settings.watchFolders.some((folder) => isInside(folder, path)),
  });
  const isOnByDefault = features.resolvesLinkedCopies && workspaceOf(view, app).root !== app;
  const isOn = Boolean(experiments.autolinkingModuleResolution ?? isOnByDefault);
  return { ...setup, settings, tsconfig, resolvesLinkedCopies: features.linksTransitively && isOn };
}

/** Up to SDK 54, Expo CLI watches the node_modules that it runs from. */
function watchedByCli(view: RepoView, app: string, { settings, features }: Setup): Partial<Settings> {
  const expo = nearestCopy(view, app, 'expo');
  const isHoisted = expo && expo.holder !== app && !installOf(view, app)?.isolated;
  if (!isHoisted || features.watchesOnlyConfigured) return {};
  return { watchFolders: [...settings.watchFolders, parentOf(expo.path)] };
}

/** The on-demand file system reaches all under the server root, and follows a symlink wherever it leads. */
function seenOnDemand(view: RepoView, app: string, settings: Settings, mode: true | string): Partial<Settings> {
  const { serverRoot } = settings;
  const expo = nearestCopy(view, app, 'expo');
  const isBounded = mode === true && serverRoot !== null && (!expo || isInside(serverRoot, expo.path));
  const watchFolders = [...settings.watchFolders, isBounded ? serverRoot : ROOT];
  const links = pathDependencies(view, app, /^(?:file:|link:|portal:|\.)/);
  const unwatched = links.filter((link) => !watchFolders.some((folder) => isInside(folder, link)));
  if (unwatched.length === 0) return { watchFolders };
  return {
    watchFolders: [...watchFolders, ...unwatched],
    mayWatchMore: `Expo CLI sees the folders around ${unwatched[0]} only once it has followed the link to it`,
  };
}

function pathDependencies(view: RepoView, app: string, protocol: RegExp): string[] {
  const install = installOf(view, app);
  if (!install) return [];
  const ranges = Object.entries(readManifest(view, app)?.installs ?? {});
  const names = ranges.filter(([, range]) => protocol.test(range)).map(([name]) => name);
  return names.flatMap((name) => declaredIn(view, install, app, name)?.source ?? []);
}
