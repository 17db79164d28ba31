import { bundlerFor } from '@/lib/metro/bundler';
import { packageNameOf } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import { bundleBit } from '@/lib/source/bundles';
import { isSource } from '@/lib/source/parse';
import { summaryOf } from '@/lib/source/summary';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import { contextFiles } from './require-context';

/** Where one file's imports lead. */
export interface Edges extends Record<Platform, string[]> {
  /** Imports that land in a package which they do not name, through an alias or a path: specifier to package. */
  aliased?: Record<string, string>;
  /** Specifiers whose landing is unknown. */
  unknown?: string[];
}

/** @param dropped Gives the edges that a production bundle leaves out, instead of those that it keeps. */
export function edgesOf(view: RepoView, app: string, file: string, dropped: boolean): Edges {
  return view.memo(`${dropped ? 'dropped' : 'edges'}:${app}\0${file}`, () => findEdges(view, app, file, dropped), {
    byValue: true,
  });
}

function findEdges(view: RepoView, app: string, file: string, dropped: boolean): Edges {
  const bundler = bundlerFor(view, app);
  const { imports, contexts = [] } = summaryOf(view, file);
  const edges: Edges = { ios: [], android: [] };
  for (const platform of PLATFORMS) {
    const bit = bundleBit(bundler.cli, platform);
    const add = (path: string): void => void (isSource(path) && edges[platform].push(path));
    for (const { specifier, bundles, weak } of imports) {
      if (((bundles & bit) === 0) !== dropped || weak) continue;
      const landing = bundler.resolve(file, specifier, platform);
      if (landing.kind === 'file') add(landing.path);
      else if (landing.kind === 'unknown') (edges.unknown ??= []).push(specifier);
      else if (landing.kind === 'package') {
        const name = landing.path.slice(landing.path.lastIndexOf('node_modules/') + 'node_modules/'.length);
        if (!specifier.startsWith(name) && landing.name !== packageNameOf(specifier))
          (edges.aliased ??= {})[specifier] = name;
        if (name.startsWith('expo')) bundler.filesLoadedBy(specifier, platform).forEach(add);
      }
    }
    for (const context of contexts) {
      if (((context.bundles & bit) === 0) !== dropped) continue;
      const files = contextFiles(view, file, context);
      if (files) files.forEach(add);
      else (edges.unknown ??= []).push(context.folder);
    }
  }
  return edges;
}
