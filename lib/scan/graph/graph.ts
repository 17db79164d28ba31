import { bundlerFor } from '@/lib/metro/bundler';
import { packageNameOf } from '@/lib/repo/manifest';
import { bundleBit } from '@/lib/source/bundles';
import { isSource } from '@/lib/source/parse';
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { edgesIn, type Edges } from './edges';

/** What one app's entry point reaches. */
export interface Graph {
  /** Each source file, with the bundles that load it as a bit mask. */
  loaded: Map<string, number>;
  aliased: Map<string, Record<string, string>>;
  /** Why `loaded` may be incomplete. */
  lost: string | null;
  /** Whether some loaded import is unresolved or unknown. */
  dangles: boolean;
}

export function graphOf(analysis: Analysis, app: string): Graph {
  return analysis.view.memo(`graph:${app}`, () => walk(analysis, app), { byValue: true });
}

function walk(analysis: Analysis, app: string): Graph {
  const { view, layout } = analysis;
  const bundler = bundlerFor(view, app);
  const graph: Graph = { loaded: new Map(), aliased: new Map(), lost: null, dangles: false };
  const isPackage = (specifier: string): boolean =>
    [app, layout.legacy].some((each) => analysis.dependencies(each).has(packageNameOf(specifier) ?? ''));
  const edgesOf = edgesIn(view, app);
  const { loaded } = graph;
  // A file is queued again when it turns out to be in one more bundle.
  const queue: string[] = [];
  const reach = (file: string, bundles: number): void => {
    const known = loaded.get(file) ?? 0;
    if ((bundles & ~known) === 0) return;
    loaded.set(file, known | bundles);
    queue.push(file);
  };
  for (const platform of PLATFORMS) {
    for (const file of bundler.entries(platform).filter(isSource)) reach(file, bundleBit(bundler.cli, platform));
  }
  for (const file of queue) {
    const { files, bundles, aliased, unknown, unresolved } = edgesOf(file);
    const own = loaded.get(file)!;
    for (let index = 0; index < files.length; index++) reach(files[index]!, bundles[index]! & own);
    if (aliased) graph.aliased.set(file, aliased);
    graph.dangles ||= Boolean(unknown ?? unresolved);
    const gap = unknown?.find((specifier) => !isPackage(specifier));
    if (gap) graph.lost ??= `it is unknown where "${gap}" in ${file} leads`;
  }
  if (graph.loaded.size === 0) graph.lost = 'no entry file was found';
  return graph;
}

/** The files that an app reaches only through types, development-only code or another platform's branch. */
export function unbundledFiles(analysis: Analysis, app: string): ReadonlySet<string> {
  const { view } = analysis;
  const find = (): Set<string> => {
    const { loaded } = graphOf(analysis, app);
    const unbundled = new Set<string>();
    const [kept, dropped] = [edgesIn(view, app), edgesIn(view, app, true)];
    const follow = ({ files }: Edges): void => {
      for (const file of files) if (!loaded.has(file)) unbundled.add(file);
    };
    for (const file of loaded.keys()) follow(dropped(file));
    for (const file of unbundled) [kept(file), dropped(file)].forEach(follow);
    return unbundled;
  };
  return view.memo(`unbundled:${app}`, find, { byValue: true });
}

/** The files that `starts` reach in the Expo app without passing through `barrier`. */
export function reachedFrom({ view }: Analysis, app: string, starts: string[], barrier?: string): Set<string> {
  const reached = new Set(starts);
  for (const file of reached) {
    if (file === barrier || !isSource(file)) continue;
    for (const next of edgesIn(view, app)(file).files) reached.add(next);
  }
  return reached;
}
