import { packageOnPath } from '@/lib/install/virtual-path';
import { bundlerFor } from '@/lib/metro/bundler';
import { packageNameOf } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import { bundleBit } from '@/lib/source/bundles';
import { isSource } from '@/lib/source/parse';
import { summaryOf } from '@/lib/source/summary';
import { PLATFORMS } from '@/lib/status/status';
import { contextFiles } from './require-context';

/** Where one file's imports lead. */
export interface Edges {
  files: string[];
  /** For each of `files`, the bundles in which the import leads there. */
  bundles: number[];
  /** Specifiers that land in an installed package. */
  packages: string[];
  /** Imports that land in a package which they do not name, through an alias or a path: specifier to package. */
  aliased?: Record<string, string>;
  /** Specifiers whose landing is unknown. */
  unknown?: string[];
  unresolved?: string[];
}

/** @param dropped Gives the edges that a production bundle leaves out, instead of those that it keeps. */
export function edgesIn(view: RepoView, app: string, dropped = false): (file: string) => Edges {
  return view.family(`edges:${dropped}:${app}`, (file) => findEdges(view, app, file, dropped), { byValue: true });
}

function findEdges(view: RepoView, app: string, file: string, dropped: boolean): Edges {
  const bundler = bundlerFor(view, app);
  const { imports, contexts = [] } = summaryOf(view, file);
  const edges: Edges = { files: [], bundles: [], packages: [] };
  const reached = new Map<string, number>();
  for (const platform of PLATFORMS) {
    const bit = bundleBit(bundler.cli, platform);
    const applies = (bundles: number): boolean => Boolean(bundles & bit) !== dropped;
    const add = (path: string): unknown => reached.set(path, (reached.get(path) ?? 0) | bit);
    for (const { specifier, bundles, weak } of imports) {
      if (!applies(bundles) || weak) continue;
      const landing = bundler.resolve(file, specifier, platform);
      if (landing.kind === 'unresolved') (edges.unresolved ??= []).push(specifier);
      else if (landing.kind === 'file') add(landing.path);
      else if (landing.kind === 'unknown') (edges.unknown ??= []).push(specifier);
      else if (landing.kind === 'package') {
        if (!edges.packages.includes(specifier)) edges.packages.push(specifier);
        if (landing.name.startsWith('expo')) bundler.filesLoadedBy(specifier, platform).forEach(add);
        if (landing.name === specifier || landing.name === packageNameOf(specifier)) continue;
        const name = packageOnPath(landing.path)?.name;
        if (name && name !== packageNameOf(specifier)) (edges.aliased ??= {})[specifier] = name;
      }
    }
    for (const context of contexts.filter(({ bundles }) => applies(bundles))) {
      const files = contextFiles(view, file, context);
      if (files) files.forEach(add);
      else (edges.unknown ??= []).push(context.folder);
    }
  }
  edges.files = [...reached.keys()].filter(isSource);
  edges.bundles = edges.files.map((path) => reached.get(path)!);
  return edges;
}
