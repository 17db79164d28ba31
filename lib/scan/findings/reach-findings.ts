// The two usual reasons why a new Expo app cannot load code that the legacy app can.
import { counted } from '@/lib/input/wording';
import { bundlerFor } from '@/lib/metro/bundler';
import { isInside, joinPath, parentOf } from '@/lib/repo/paths';
import { SOURCE_EXTENSIONS } from '@/lib/source/parse';
import type { Finding, Site } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import { configFix } from './fixes';

type Import = Site & { specifier: string };
type Cause = Pick<Finding, 'code' | 'message' | 'fix'>;

/** One finding for each cause, and the imports that have none of these. */
export function explainUnresolved<T extends Import>(analysis: Analysis, lost: T[]): { findings: Finding[]; rest: T[] } {
  const causes = new Map<string, Cause & { sites: T[] }>();
  const rest: T[] = [];
  for (const each of lost) {
    const cause = causeOf(analysis, each);
    if (cause && !causes.has(cause.message)) causes.set(cause.message, { ...cause, sites: [] });
    (cause ? causes.get(cause.message)!.sites : rest).push(each);
  }
  const findings = [...causes.values()].map(({ code, message, fix, sites }): Finding => {
    const { file, line } = sites[0]!;
    const outcome = `${counted(sites.length, 'import fails', 'imports fail')} the build, and what lies behind is not counted as loaded.`;
    return { code, severity: 'error', message: `${message} ${outcome}`, file, line, fix };
  });
  return { findings, rest };
}

function causeOf(analysis: Analysis, { file, specifier }: Import): Cause | null {
  const { view, layout } = analysis;
  if (specifier[0] === '.') {
    const path = joinPath(parentOf(file), specifier);
    const exists = ['', ...SOURCE_EXTENSIONS].some((extension) => view.kind(path + extension));
    return exists ? unwatched(analysis, path) : null;
  }
  if (layout.shape !== 'separate' || isInside(layout.expo!, file)) return null;
  const landing = bundlerFor(view, layout.legacy).resolve(file, specifier, 'ios');
  if (landing.kind !== 'file') return null;
  const [alias, target] = aliasBehind(specifier, landing.path);
  return {
    code: 'alias-missing',
    message: `The legacy app sends "${alias}" to ${target}, and the Expo app does not.`,
    fix: configFix(analysis.bundler!.snippet({ aliases: { [alias]: target } })),
  };
}

function unwatched({ view, layout, bundler }: Analysis, path: string): Cause | null {
  const own = view.kind(path) === 'directory' ? path : parentOf(path);
  if (!bundler!.isUnwatched(own)) return null;
  const folder =
    [...layout.shared, layout.legacy].find((each) => isInside(each, path) && bundler!.isUnwatched(each)) ?? own;
  return {
    code: 'folder-unwatched',
    message: `The Expo app imports from ${folder}, which its Metro does not watch.`,
    fix: configFix(bundler!.snippet({ watchFolders: [folder] })),
  };
}

/** Takes off the end that both share: "@/a/b" at src/a/b.ts means that "@" is src. */
function aliasBehind(specifier: string, file: string): [alias: string, target: string] {
  const named = specifier.split('/');
  const stem = file.replace(/(?:\.(?:ios|native))?\.[jt]sx?$/, '');
  const path = (named.at(-1) === 'index' ? stem : stem.replace(/\/index$/, '')).split('/');
  const length = named.length;
  while (named.length > 1 && path.length > 1 && named.at(-1) === path.at(-1))
    for (const each of [named, path]) each.pop();
  const isFile = named.length === length && path.join('/') === stem;
  return [named.join('/'), isFile ? file : path.join('/')];
}
