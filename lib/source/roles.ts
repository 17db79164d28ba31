// What a file's path says about it. An entry point that reaches the file outranks all of this.
import type { Platform } from '@/lib/status/status';

const NON_PRODUCTION_FOLDER =
  /(?:^|\/)(?:\.[^/]+|__(?:[a-z]*(?:tests?|mocks?|specs?)|fixtures?|snapshots?|stories|perf|e2e|testUtils)__|tests?|test[-_]?(?:utils?|helpers?)|testing|e2e|detox|cypress|maestro|jest|mocks?|fixtures|stories|storybook|flow-typed|typings|coverage)\//i;

/** These hold tooling or build output at the top of a package, but can be app code further down. */
const TOOLING_AT_TOP =
  /^(?:scripts?|tools?|bin|docs?|fastlane|ios|android|plugins|dist|build|web-build|public|patches|examples?)\//;

const NON_PRODUCTION_FILE =
  /(?:^|\/)(?:\.[^/]*|jest[^/]*|setup[-_.]?(?:tests?|jest)[^/]*|tests?[-_.]?(?:setup|utils?|helpers?)\.\w+|[^/]*[.-](?:test|spec|e2e|stories|story|mock|perf-test|d)(?:\.(?:ios|android|native))?\.\w+)$/i;

const CONFIG_AT_TOP = /^(?:[^/]+\.config(?:\.\w+)?|gulpfile|dangerfile|app\.plugin)\.\w+$/i;

const OTHER_PLATFORM = /\.(?:web|windows|macos|desktop|electron|server)\.\w+$|\+(?:api|html|middleware)\.\w+$/;

/** True if the path, relative to its package, names a test, mock, story, type declaration, tool or web-only file. */
export function looksNonProduction(path: string): boolean {
  return (
    NON_PRODUCTION_FILE.test(path) ||
    NON_PRODUCTION_FOLDER.test(path) ||
    TOOLING_AT_TOP.test(path) ||
    CONFIG_AT_TOP.test(path) ||
    OTHER_PLATFORM.test(path)
  );
}

/** True if Metro would pick this file for `platform`, rather than a sibling with a more specific suffix. */
export function servesPlatform(path: string, platform: Platform, exists: (path: string) => boolean): boolean {
  const [, stem, suffix] = /^(.*?)(?:\.(ios|android|native))?\.\w+$/.exec(path) ?? [];
  if (suffix === 'ios' || suffix === 'android') return suffix === platform;
  const rivals = suffix === 'native' ? [platform] : [platform, 'native'];
  return !rivals.some((rival) =>
    ['ts', 'tsx', 'js', 'jsx'].some((extension) => exists(`${stem}.${rival}.${extension}`)),
  );
}
