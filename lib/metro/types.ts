import type { Finding } from '@/lib/status/finding';
import type { Platform } from '@/lib/status/status';
import type { RedirectSummary, Step } from './schema';

/** Where Metro sends an import. Paths are real paths, relative to the repository. */
export type Resolution =
  /** A file of the repository outside node_modules: app code, a workspace package, a shim or an asset. */
  | { kind: 'file'; path: string }
  /** An installed package. `path` is its folder; `name` is its real name, which differs under an npm: alias. */
  | { kind: 'package'; name: string; path: string; file: string }
  | { kind: 'empty' }
  | { kind: 'unresolved' }
  /** `source` is the package that a config took the deciding value from. */
  | { kind: 'unknown'; because: string; source?: string };

export interface Request {
  importer: string;
  specifier: string;
}

/** Config that sends a package's imports elsewhere on iOS or Android, whether or not it wins. */
export interface Redirect extends RedirectSummary {
  /** A package that was handed the config after this was set, and that is not run. */
  wrapper?: string;
  /** Where `specifier` leads if this redirect wins; unresolved when the target or its subpath is missing. */
  resolve(specifier: string, platform: Platform): Resolution;
}

export interface Snippet {
  file: string;
  code: string;
  /** The code goes at the end of the file, is the whole of a new one, or starts with a step for a person. */
  placement: 'append' | 'create' | 'edit';
  /** The whole file with the change made in place. Null when a person has to make it. */
  edited: string | null;
}

/** What a fix adds to a Metro config. Paths are the repository's. */
export interface ConfigChange {
  /** Specifiers, and the file or folder that each leads to. */
  shims?: Record<string, string>;
  aliases?: Record<string, string>;
  /** Packages that every importer must take from the app. */
  singleCopies?: string[];
  watchFolders?: string[];
  nodeModulesPaths?: string[];
  /** The tables have to apply after all that the config does so far, such as handing itself to a wrapper. */
  comesLast?: boolean;
  /** Code that changes `config`. */
  statements?: string[];
}

/** Metro as one app configures it. */
export interface Bundler {
  /** Which CLI does the bundling. Expo's adds tsconfig paths, aliases and Platform.OS shaking. */
  readonly cli: 'expo' | 'react-native';
  /** Why the configs could not be evaluated, or null. Imports that depend on them are then unknown. */
  readonly unreadable: string | null;
  /** The files that the bundle starts from, Expo Router's routes included. Empty when they cannot be found. */
  entries(platform: Platform): string[];
  /** The repository's files that an import of expo/AppEntry or expo-router/entry pulls in. Empty for other specifiers. */
  filesLoadedBy(specifier: string, platform: Platform): string[];
  resolve(importer: string, specifier: string, platform: Platform): Resolution;
  explain(importer: string, specifier: string, platform: Platform): Step[];
  /** Package names that the configs list as keys. Those that only a function redirects show in `redirects`. */
  redirectKeys(): string[];
  /** The redirects of a package, probed by its name and by the given real imports of it. */
  redirects(name: string, requests: readonly Request[]): Redirect[];
  /** Config lines to paste that make every import of `name` land on `shim`, a file or folder. */
  redirectSnippet(name: string, shim: string): Snippet;
  /** Config lines that make a change. They also watch each target that Metro does not see yet. */
  snippet(change: ConfigChange): Snippet;
  /** True if the folder is outside all that Metro watches. */
  isUnwatched(folder: string): boolean;
  /** True if `blockList` hides the files of the folder. */
  isBlocked(folder: string): boolean;
  /** The folder of the copy of a package that the app brings, which is the one that autolinking takes. */
  linkedCopy(name: string): string | null;
  /** Null when the package is not installed and the catalogue does not know it. */
  hasNativeCode(name: string): boolean | null;
  /** What is wrong or unknown in the configs themselves. Resolving can add to these, so ask last. */
  findings(): Finding[];
}
