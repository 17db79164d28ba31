import { bundlerFor } from '@/lib/metro/bundler';
import { packageNameOf } from '@/lib/repo/manifest';
import { bundleBit } from '@/lib/source/bundles';
import { isSource } from '@/lib/source/parse';
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { edgesOf, type Edges } from './edges';

/** What one app's entry point reaches. */
export interface Graph {
  /** Each source file, with the bundles that load it as a bit mask. */
  loaded: Map<string, number>;
  aliased: Map<string, Record<string, string>>;
  /** Why `loaded` may be incomplete. */
  lost: string | null;
}

export function graphOf(analysis: Analysis, app: string): Graph {
  return analysis.view.memo(`graph:${app}`, () => walk(analysis, app), { byValue: true });
}

function walk(analysis: Analysis, app: string): Graph {
  const { view, layout } = analysis;
  const bundler = bundlerFor(view, app);
  const graph: Graph = { loaded: new Map(), aliased: new Map(), lost: null };
  const isPackage = (specifier: string): boolean =>
    [app, layout.legacy].some((each) => analysis.dependencies(each).has(packageNameOf(specifier) ?? ''));
  const seen = new Map<string, Edges>();
  const visit = (file: string): Edges => {
    const edges = edgesOf(view, app, file, false);
    seen.set(file, edges);
    if (edges.aliased) graph.aliased.set(file, edges.aliased);
    const unknown = edges.unknown?.find((specifier) => !isPackage(specifier));
    if (unknown) graph.lost ??= `it is unknown where "${unknown}" in ${file} leads`;
    return edges;
  };

  for (const platform of PLATFORMS) {
    const bit = bundleBit(bundler.cli, platform);
    const reached = new Set(bundler.entries(platform).filter(isSource));
    for (const file of reached) {
      graph.loaded.set(file, (graph.loaded.get(file) ?? 0) | bit);
      for (const next of (seen.get(file) ?? visit(file))[platform]) reached.add(next);
    }
  }
  if (graph.loaded.size === 0) graph.lost = 'no entry file was found';
  return graph;
}

/** The files that an app reaches only through types, development-only code or another platform's branch. */
export function sidelinedFiles(analysis: Analysis, app: string): ReadonlySet<string> {
  const { view } = analysis;
  const find = (): Set<string> => {
    const { loaded } = graphOf(analysis, app);
    const sidelined = new Set<string>();
    const follow = ({ ios, android }: Edges): void => {
      for (const file of ios) if (!loaded.has(file)) sidelined.add(file);
      for (const file of android) if (!loaded.has(file)) sidelined.add(file);
    };
    for (const file of loaded.keys()) follow(edgesOf(view, app, file, true));
    for (const file of sidelined) for (const dropped of [false, true]) follow(edgesOf(view, app, file, dropped));
    return sidelined;
  };
  return view.memo(`sidelined:${app}`, find, { byValue: true });
}

/** The files that `starts` reach in the Expo app without passing through `barrier`. */
export function reachedFrom({ view }: Analysis, app: string, starts: string[], barrier?: string): Set<string> {
  const reached = new Set(starts);
  for (const file of reached) {
    if (file === barrier || !isSource(file)) continue;
    const { ios, android } = edgesOf(view, app, file, false);
    for (const next of [...ios, ...android]) reached.add(next);
  }
  return reached;
}
