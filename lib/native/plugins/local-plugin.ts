// What a config plugin written in the repository changes, and whether it says why.
import { childOf, joinPath } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { parseSource } from '@/lib/source/parse';
import type { ConfigPlugin } from '../schema';
import { commentsIn, withoutComments } from '../sources/code-text';

/** One feature often needs a plist, an entitlement and a manifest. More than that is several features. */
export const MANY_CHANGES = 4;

const MODS: Record<string, string> = {
  withInfoPlist: 'Info.plist',
  withEntitlementsPlist: 'entitlements',
  withExpoPlist: 'Expo.plist',
  withXcodeProject: 'Xcode project',
  withPodfile: 'Podfile',
  withPodfileProperties: 'Podfile.properties.json',
  withAppDelegate: 'AppDelegate',
  withAndroidManifest: 'AndroidManifest.xml',
  withStringsXml: 'strings.xml',
  withAndroidColors: 'colors.xml',
  withAndroidColorsNight: 'colors.xml',
  withAndroidStyles: 'styles.xml',
  withMainActivity: 'MainActivity',
  withMainApplication: 'MainApplication',
  withProjectBuildGradle: 'build.gradle',
  withAppBuildGradle: 'app/build.gradle',
  withSettingsGradle: 'settings.gradle',
  withGradleProperties: 'gradle.properties',
  withDangerousMod: 'any file (dangerous mod)',
};
// The bracket allows for compiled code, which calls `(0, plugins.withInfoPlist)(config)`.
const MOD_CALL = new RegExp(String.raw`\b(${Object.keys(MODS).join('|')})\)?\s*\(`, 'g');
const NOT_A_REASON = /eslint|prettier-ignore|@ts-|copyright|licensed under|SPDX|[;{}]\s*$|\brequire\(|=>/i;
const ENDINGS = ['', '.js', '.cjs', '.mjs', '.ts', '.cts', '.mts', '.tsx'];

export function pluginFile(view: RepoView, folder: string, reference: string): string | null {
  const path = joinPath(folder, reference);
  const stems = [path, childOf(path, 'app.plugin'), childOf(path, 'index')];
  return (
    stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find((file) => view.kind(file) === 'file') ?? null
  );
}

/** @param explainedInConfig Whether a comment beside its entry in the app config gives the reason. */
export function describePlugin(
  view: RepoView,
  file: string,
  explainedInConfig: boolean,
): NonNullable<ConfigPlugin['source']> {
  const text = view.text(file) ?? '';
  const calls = [...withoutComments(text).matchAll(MOD_CALL)];
  const changes = [...new Set(calls.map(([, mod]) => MODS[mod!]!))];
  // Comments inside a mod tell how. The reason comes before it.
  const documented = explainedInConfig || hasReason(commentsBefore(file, text, calls[0]?.index ?? Infinity));
  return { file, documented, changes, broad: changes.length >= MANY_CHANGES };
}

/** A plugin's templates often hold comments of Gradle or Swift, which only a parser tells from its own. */
function commentsBefore(file: string, text: string, offset: number): string[] {
  const parsed = parseSource(file, text);
  if ('error' in parsed) return commentsIn(text.slice(0, offset));
  return parsed.comments.flatMap(({ start, value }) => (start < offset ? value : []));
}

/** Whether a comment is a sentence or a link, not a directive, a type or old code. */
export function hasReason(comments: string[]): boolean {
  const lines = comments.flatMap((comment) => (/copyright|SPDX/i.test(comment) ? [] : comment.split('\n')));
  const prose = lines
    .filter((line) => !NOT_A_REASON.test(line) && !/^[\s/*]*(?:@(?:type|param|returns?)|\[?['"])/.test(line))
    .join(' ');
  return (
    /https?:\/\//.test(prose) ||
    (prose.match(/\p{L}{2,}/gu) ?? []).length >= 3 ||
    /[\p{sc=Han}\p{sc=Hangul}]{4}/u.test(prose)
  );
}
