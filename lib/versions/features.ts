// Every difference between Expo SDKs and between Metro versions that bears on resolution.

export const NEWEST_SDK = 59;

/** Metro 0.83 is 83. */
export interface Versions {
  sdk: number;
  metro: number;
  reactNative: number;
}

/** The first version with each behaviour. */
const SINCE = {
  /** The config is metro.config.js, no longer rn-cli.config.js. */
  dropsRnCliConfig: { reactNative: 59 },
  /** A config has to ask for React Native's defaults, which the CLI used to supply. */
  needsExplicitDefaults: { reactNative: 72 },
  packageExports: { metro: 82 },
  /** ES module and TypeScript configs, and the .config folder. */
  moreConfigFiles: { metro: 83 },
  /** `metro/src/…` and the like cannot be required. */
  hidesInternals: { metro: 83 },
  /** A package can import itself through `exports`. */
  selfReference: { metro: 85 },
  /** A relative target in package.json's `react-native` or `browser` table starts at the package. */
  tableTargetsFromPackage: { metro: 85 },
  /** In `exports`, a condition with no match falls through to the next, and a list holds fallbacks. */
  exportsFollowNode: { metro: 87 },
  ignoresBlacklistRE: { metro: 87 },
  /** The two `unstable_` settings for `exports` are on by default. SDK 58 turns them off again. */
  strictExports: { metro: 88 },
  strictExportsInExpo: { sdk: 59 },
  /** tsconfig paths are on by default, and the Exotic transformer is gone. */
  tsconfigPaths: { sdk: 50 },
  watchesWorkspace: { sdk: 52 },
  /** A module that is found nowhere else is looked for among Expo's own dependencies. */
  fallsBackOnExpo: { sdk: 53 },
  /** A config is laid over Expo's defaults, not over Metro's. */
  mergesOverExpoDefaults: { sdk: 54 },
  /** Autolinking follows dependencies of dependencies, and `autolinkingModuleResolution` can be turned on. */
  linksTransitively: { sdk: 54 },
  /** `autolinkingModuleResolution` is on by default in a workspace, and also covers React Navigation. */
  resolvesLinkedCopies: { sdk: 55 },
  /** Expo CLI lets a package import itself by name, for as long as Metro has no `selfReference`. */
  fallsBackOnSelf: { sdk: 55 },
  /** Expo CLI no longer adds the node_modules that it runs from to the watch folders. */
  watchesOnlyConfigured: { sdk: 55 },
  /** Metro sees the whole workspace, watched or not, through Expo's fork of its file map. */
  onDemandFilesystem: { sdk: 56 },
  /** Expo CLI reads tsconfig.json itself, as JSON5, with no need for `typescript`. */
  ownTsconfigReader: { sdk: 56 },
  /** Expo CLI finds the config itself, no higher than the workspace's root. */
  ownConfigLoader: { sdk: 56 },
  /** Every file of the bundle extends the app's .babelrc, whatever its extension. */
  extendsAnyBabelrc: { sdk: 56 },
  /** `expo` no longer depends on `@expo/vector-icons`. */
  dropsVectorIcons: { sdk: 56 },
  woffAssets: { sdk: 58 },
} satisfies Record<string, Partial<Versions>>;

export type Features = Record<keyof typeof SINCE, boolean>;

/** Newest first: the first SDK or React Native release that comes with each Metro. */
const METRO_RELEASES = [
  { metro: 88, sdk: 58, reactNative: 89 },
  { metro: 87, sdk: 58, reactNative: 87 },
  { metro: 84, sdk: 56, reactNative: 85 },
  { metro: 83, sdk: 54, reactNative: 81 },
  { metro: 82, sdk: 53, reactNative: 79 },
];
const OLDER_METRO = 81;

export function metroOf(tool: 'sdk' | 'reactNative', version: number): number {
  return METRO_RELEASES.find((release) => version >= release[tool])?.metro ?? OLDER_METRO;
}

export function featuresOf(versions: Versions): Features {
  const has = ({ sdk = 0, metro = 0, reactNative = 0 }: Partial<Versions>): boolean =>
    versions.sdk >= sdk && versions.metro >= metro && versions.reactNative >= reactNative;
  const entries = Object.entries(SINCE).map(([feature, since]) => [feature, has(since)]);
  return Object.fromEntries(entries) as Features;
}

/** For a fact that depends on the SDK alone. */
export function sdkHas(sdk: number, feature: keyof Features): boolean {
  return featuresOf({ sdk, metro: metroOf('sdk', sdk), reactNative: Infinity })[feature];
}
