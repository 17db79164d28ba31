// Metro caches one resolution for each folder and specifier. If `resolveRequest` tells two files of a folder apart,
// whichever is resolved first decides for both.
import { childOf, parentOf } from '@/lib/repo/paths';
import { sameValue } from '@/lib/repo/same-value';
import { bundleBit } from '@/lib/source/bundles';
import { isSource } from '@/lib/source/parse';
import { looksNonProduction, servesPlatform } from '@/lib/source/roles';
import { summaryOf } from '@/lib/source/summary';
import type { Platform } from '@/lib/status/status';
import { rewriteWithBabel } from '../mechanisms/babel-alias';
import type { Resolution } from '../types';
import { contextOf, traced, type Context } from './context';
import { unknown } from './resolution';

/** Null when all the files of the importer's folder get the same answer. */
export function orderDependence(context: Context, importer: string, specifier: string): Resolution | null {
  const { project, resolvers } = context;
  const platform = context.platform === 'android' ? 'android' : 'ios';
  const folder = parentOf(importer);
  const pair = project.memo(`conflict:${platform}:${folder}\0${specifier}`, (current) => {
    const untraced = contextOf(current, platform, resolvers);
    const answerFor = (file: string) => resolvers.callResolveRequest(untraced, file, specifier).resolution;
    const [first, ...others] = importersIn(untraced, folder, platform).get(specifier) ?? [];
    if (first === undefined) return null;
    const other = others.find((file) => !sameValue(answerFor(file), answerFor(first)));
    return other ? `${first} and ${other}` : null;
  });
  if (!pair) return null;

  const { configFile } = project.setup;
  project.report({
    code: 'resolution-order-dependent',
    severity: 'warning',
    message: `resolveRequest answers ${specifier} differently for ${pair}. Metro keeps one answer per folder, so whichever file it reaches first decides for both.`,
    ...(configFile && { file: configFile }),
    fix: 'Move the file that needs its own answer into a folder of its own, and test for that folder.',
  });
  const because = `resolveRequest tells the files of ${folder} apart, and Metro keeps whichever answer comes first`;
  return traced(context, "Metro's cache", unknown(because));
}

/** The files of a folder, by each specifier that Metro gets from them. */
function importersIn({ project, resolvers }: Context, folder: string, platform: Platform): Map<string, string[]> {
  return project.memo(`importers:${platform}:${folder}`, (current) => {
    const { view, cli } = current;
    const context = contextOf(current, platform, resolvers);
    const isFile = (path: string): boolean => view.kind(path) === 'file';
    const importers = new Map<string, string[]>();
    for (const name of view.list(folder)) {
      const file = childOf(folder, name);
      if (!isSource(file) || looksNonProduction(name) || !isFile(file)) continue;
      if (!servesPlatform(file, platform, isFile)) continue;
      for (const { specifier, bundles } of summaryOf(view, file).imports) {
        if (!(bundles & bundleBit(cli, platform))) continue;
        const { to } = rewriteWithBabel(context, file, specifier);
        if (typeof to === 'string') importers.set(to, [...(importers.get(to) ?? []), file]);
      }
    }
    return importers;
  });
}
