import { bundlerFor } from '@/lib/metro/bundler';
import { bundleBit, BUNDLES } from '@/lib/source/bundles';
import { servesPlatform } from '@/lib/source/roles';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import type { Analysis } from '../analysis';
import { graphOf, unbundledFiles } from '../graph/graph';
import { appsOf, mentionsOf, type Mention } from './mentions';

export interface FoundUse extends Mention {
  /** The Expo bundles that load it; when the entry point cannot be followed, all that could. */
  loaded: Platform[];
  /** No entry point reaches its file, and nothing marks the file as anything but app code. */
  stray: boolean;
  /** The JavaScript dependency that holds it. */
  via?: string;
}

/** The mentions of a package or module that a production bundle holds, or would if their file were imported. */
export function usesOf(analysis: Analysis, subject: string): FoundUse[] {
  return analysis.view.memo(`uses:${subject}`, () => findUses(analysis, mentionsOf(analysis, subject)), {
    byValue: true,
  });
}

function findUses(analysis: Analysis, mentions: Mention[]): FoundUse[] {
  const standingOf = analysis.view.family('standing', (file) => findStanding(analysis, file), { byValue: true });
  return mentions.flatMap((mention): FoundUse[] => {
    const { inAnyApp, inExpoApp, stray } = standingOf(mention.file);
    if (!(inAnyApp & mention.bundles)) return [];
    const loaded = BUNDLES.filter(({ bit }) => bit & inExpoApp & mention.bundles).map(({ platform }) => platform);
    return [{ ...mention, loaded, stray }];
  });
}

/** The bundles that hold a file. Where no entry point can tell, its name does. */
function findStanding(analysis: Analysis, file: string): { inAnyApp: number; inExpoApp: number; stray: boolean } {
  const { view, layout } = analysis;
  const apps = appsOf(analysis);
  const graphs = apps.map((app) => graphOf(analysis, app));
  const reached = graphs.some(({ loaded }) => loaded.has(file));
  const couldHold = (app: string): number => {
    if (!reached && apps.some((each) => unbundledFiles(analysis, each).has(file))) return 0;
    const served = PLATFORMS.filter((platform) => servesPlatform(file, platform, (path) => view.kind(path) === 'file'));
    return served.reduce((bundles, platform) => bundles | bundleBit(bundlerFor(view, app).cli, platform), 0);
  };
  const standing = { inAnyApp: 0, inExpoApp: 0, stray: !reached && graphs.every(({ lost }) => lost === null) };
  for (const [index, app] of apps.entries()) {
    const { loaded, lost } = graphs[index]!;
    const held = (loaded.get(file) ?? 0) | (lost === null ? 0 : couldHold(app));
    standing.inAnyApp |= reached ? held : couldHold(app);
    if (app === layout.expo) standing.inExpoApp = held;
  }
  return standing;
}

/** The platforms whose bundle would hold a use if the Expo app loaded its file. */
export function platformsOf({ view }: Analysis, { file, bundles }: FoundUse): Platform[] {
  const exists = (path: string): boolean => view.kind(path) === 'file';
  return PLATFORMS.filter(
    (platform) => bundles & bundleBit('expo', platform) && servesPlatform(file, platform, exists),
  );
}
