import { bundlerFor } from '@/lib/metro/bundler';
import { bundleBit } from '@/lib/source/bundles';
import { servesPlatform } from '@/lib/source/roles';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { graphOf, sidelinedFiles } from '../graph/graph';
import { appsOf, mentionsOf, type Mention } from './mentions';

export interface FoundUse extends Mention {
  /** The Expo bundles that load it; when the entry point cannot be followed, all that could. */
  loaded: Platform[];
  /** No entry point reaches its file, and nothing marks the file as anything but app code. */
  stray: boolean;
}

/** The mentions of a package or module that a production bundle holds, or would if their file were imported. */
export function usesOf(analysis: Analysis, subject: string): FoundUse[] {
  return analysis.view.memo(`uses:${subject}`, () => findUses(analysis, mentionsOf(analysis, subject)), {
    byValue: true,
  });
}

function findUses(analysis: Analysis, mentions: Mention[]): FoundUse[] {
  if (mentions.length === 0) return [];
  const { view, layout } = analysis;
  const apps = appsOf(analysis).map((app) => ({ app, cli: bundlerFor(view, app).cli, ...graphOf(analysis, app) }));
  const expo = apps.find(({ app }) => app === layout.expo);
  const anyLost = apps.some(({ lost }) => lost);

  return mentions.flatMap((mention): FoundUse[] => {
    const { file, bundles } = mention;
    const reached = apps.some(({ loaded }) => loaded.has(file));
    const couldLoad = (platform: Platform): boolean =>
      servesPlatform(file, platform, (path) => view.kind(path) === 'file') &&
      (reached || !apps.some(({ app }) => sidelinedFiles(analysis, app).has(file)));
    const keptBy = (app: (typeof apps)[number], guess: boolean): Platform[] =>
      PLATFORMS.filter((platform) => {
        const bit = bundleBit(app.cli, platform) & bundles;
        return bit !== 0 && ((bit & (app.loaded.get(file) ?? 0)) !== 0 || (guess && couldLoad(platform)));
      });
    if (!apps.some((app) => keptBy(app, !reached || app.lost !== null).length > 0)) return [];
    return [{ ...mention, loaded: expo ? keptBy(expo, expo.lost !== null) : [], stray: !reached && !anyLost }];
  });
}
