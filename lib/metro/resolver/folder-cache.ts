// Metro keeps one resolution per folder and specifier. Where `resolveRequest` tells two files of a folder apart,
// whichever is resolved first decides for both.
import { isDeepStrictEqual } from 'node:util';
import { childOf, nameOf, parentOf } from '@/lib/repo/paths';
import { bundleBit } from '@/lib/source/bundles';
import { looksNonProduction, servesPlatform } from '@/lib/source/roles';
import { summaryOf } from '@/lib/source/summary';
import type { Project } from '../project';
import { contextOf, type Context } from './context';
import { unknown, type Outcome } from './outcome';
import { answerFor } from './resolve';

export function orderDependence(context: Context, importer: string, specifier: string): Outcome | null {
  const platform = context.platform === 'android' ? 'android' : 'ios';
  const folder = parentOf(importer);
  const rivals = context.project.memo(`rivals:${platform}:${folder}\0${specifier}`, (project) => {
    const files = importersIn(project, folder, platform).get(specifier) ?? [];
    const outcomes = files.map((file) => answerFor(contextOf(project, platform), file, specifier).outcome);
    const other = files[outcomes.findIndex((outcome) => !isDeepStrictEqual(outcome, outcomes[0]))];
    return other ? [files[0]!, other] : null;
  });
  if (!rivals) return null;
  const { configFile } = context.project.setup;
  context.project.report({
    code: 'resolution-order-dependent',
    severity: 'warning',
    message: `resolveRequest answers ${specifier} differently for ${rivals.join(' and ')}. Metro keeps one answer per folder, so whichever file it reaches first decides for both.`,
    ...(configFile && { file: configFile }),
    fix: 'Move the file that needs its own answer into a folder of its own, and test for that folder.',
  });
  return unknown(`resolveRequest tells the files of ${folder} apart, and Metro keeps whichever answer comes first`);
}

function importersIn(project: Project, folder: string, platform: 'ios' | 'android'): Map<string, string[]> {
  return project.memo(`importers:${platform}:${folder}`, ({ view, cli }) => {
    const importers = new Map<string, string[]>();
    for (const file of view.list(folder).map((name) => childOf(folder, name))) {
      if (!/\.[cm]?[jt]sx?$/.test(file) || looksNonProduction(nameOf(file)) || view.kind(file) !== 'file') continue;
      if (!servesPlatform(file, platform, (path) => view.kind(path) === 'file')) continue;
      for (const { specifier, bundles } of summaryOf(view, file).imports) {
        if (bundles & bundleBit(cli, platform)) importers.set(specifier, [...(importers.get(specifier) ?? []), file]);
      }
    }
    return importers;
  });
}
