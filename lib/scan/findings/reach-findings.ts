// The usual reasons why a new Expo app cannot load code that the legacy app can.
import { counted } from '@/lib/input/wording';
import { nearestCopy } from '@/lib/install/installed';
import { bundlerFor } from '@/lib/metro/bundler';
import type { Bundler } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, isInside, joinPath, parentOf } from '@/lib/repo/paths';
import { SOURCE_EXTENSIONS } from '@/lib/source/parse';
import type { Finding, Site } from '@/lib/status/finding';
import type { Analysis } from '../analysis';
import { needsSingleCopy } from './copy-findings';
import { pasteable } from '@/lib/metro/form/snippet';

type Import = Site & { specifier: string };
type Cause = Pick<Finding, 'code' | 'message' | 'fix'>;

/** One finding for each cause, and the imports that have none of these. */
export function explainUnresolved<T extends Import>(analysis: Analysis, lost: T[]): { findings: Finding[]; rest: T[] } {
  const causes = new Map<string, { cause: Cause; first: T; count: number }>();
  const rest: T[] = [];
  for (const site of lost) {
    const cause = causeOf(analysis, site);
    if (!cause) {
      rest.push(site);
      continue;
    }
    const known = causes.get(cause.message) ?? { cause, first: site, count: 0 };
    causes.set(cause.message, { ...known, count: known.count + 1 });
  }
  const findings = [...causes.values()].map(({ cause, first, count }): Finding => {
    const outcome = `${counted(count, 'import fails', 'imports fail')} the build, and what lies behind is not counted as loaded.`;
    return { ...cause, severity: 'error', message: `${cause.message} ${outcome}`, file: first.file, line: first.line };
  });
  return { findings, rest };
}

function causeOf(analysis: Analysis, site: Import): Cause | null {
  const { bundler } = analysis;
  if (!bundler) return null;
  if (site.specifier.startsWith('.')) return unwatchedFolder(analysis, bundler, site);
  return missingAlias(analysis, bundler, site) ?? modulesOutOfReach(analysis, site);
}

/** The message and fix for an unresolved use of a package that the Expo app has. */
export function modulesOutOfReachOf(analysis: Analysis, use: Import): Pick<Finding, 'message' | 'fix'> | null {
  const cause = modulesOutOfReach(analysis, use);
  return (
    cause && { message: `"${use.specifier}" does not resolve, so the build fails. ${cause.message}`, fix: cause.fix }
  );
}

/** The Expo app has the package, but Metro looks for it only above the importer. */
function modulesOutOfReach({ view, layout, bundler }: Analysis, { file, specifier }: Import): Cause | null {
  const name = packageNameOf(specifier);
  if (!bundler || layout.expo === null || name === null) return null;
  const copy = nearestCopy(view, layout.expo, name);
  if (!copy || isInside(copy.holder, file)) return null;
  const fromApp = bundler.resolve(childOf(layout.expo, 'index.js'), specifier, 'ios');
  if (!('path' in fromApp)) return null;
  const modules = childOf(copy.holder, 'node_modules');
  const folder = [...layout.shared, layout.legacy].find((each) => isInside(each, file)) ?? parentOf(file);
  return {
    code: 'app-modules-unreachable',
    message: `Code in ${folder} cannot reach the Expo app's packages, because ${modules} is not in nodeModulesPaths.`,
    fix: pasteable(bundler.snippet({ nodeModulesPaths: [modules] })),
  };
}

function missingAlias({ view, layout }: Analysis, bundler: Bundler, { file, specifier }: Import): Cause | null {
  if (layout.shape !== 'separate' || layout.expo === null || isInside(layout.expo, file)) return null;
  const landing = bundlerFor(view, layout.legacy).resolve(file, specifier, 'ios');
  if (landing.kind !== 'file') return null;
  const [alias, target] = aliasBehind(specifier, landing.path);
  return {
    code: 'alias-missing',
    message: `The legacy app sends "${alias}" to ${target}, and the Expo app does not.`,
    fix: pasteable(bundler.snippet({ aliases: { [alias]: target } })),
  };
}

function unwatchedFolder(analysis: Analysis, bundler: Bundler, { file, specifier }: Import): Cause | null {
  const { view, layout } = analysis;
  const path = joinPath(parentOf(file), specifier);
  const exists = ['', ...SOURCE_EXTENSIONS].some((extension) => view.kind(path + extension));
  const own = view.kind(path) === 'directory' ? path : parentOf(path);
  if (!exists || !bundler.isUnwatched(own)) return null;
  const holders = [...layout.shared, layout.legacy].filter((each) => isInside(each, path));
  const folder = holders.find((each) => bundler.isUnwatched(each)) ?? own;
  // Watching a folder also shows Metro the node_modules in it.
  const inBoth = [...analysis.dependencies(folder)].filter((name) => analysis.dependencies(layout.expo).has(name));
  const singleCopies = inBoth.filter((name) => needsSingleCopy(analysis, name));
  return {
    code: 'folder-unwatched',
    message: `The Expo app imports from ${folder}, which its Metro does not watch.`,
    fix: pasteable(bundler.snippet({ watchFolders: [folder], singleCopies })),
  };
}

/** Takes off the end that both share: "@/a/b" at src/a/b.ts means that "@" is src. */
function aliasBehind(specifier: string, file: string): [alias: string, target: string] {
  const named = specifier.split('/');
  const stem = file.replace(/(?:\.(?:ios|native))?\.[jt]sx?$/, '');
  const path = (named.at(-1) === 'index' ? stem : stem.replace(/\/index$/, '')).split('/');
  const length = named.length;
  while (named.length > 1 && path.length > 1 && named.at(-1) === path.at(-1)) {
    named.pop();
    path.pop();
  }
  const isFile = named.length === length && path.join('/') === stem;
  return [named.join('/'), isFile ? file : path.join('/')];
}
