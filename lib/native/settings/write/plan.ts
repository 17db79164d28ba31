// What carries the open settings into the Expo app. Each plan is tried on a view of the result before it is given.
import { withFiles } from '@/lib/repo/overlay';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { prepareSandbox } from '@/lib/sandbox/engine';
import { PLATFORMS } from '@/lib/status/status';
import { projectFile } from '@/lib/native/projects';
import { compareWithPrebuild, isWork } from '../assess';
import type { Compared } from '../compare';
import { describeSetting } from '../describe';
import { readLegacyProject, type LegacyProject } from '../legacy-project';
import { workOut, type ExpoApp } from '../prebuild/work-out';
import { idOf, type Dictionary, type Setting } from '../setting';
import { carry, finishFonts } from './carry';
import { finishSchemes } from './carry-links';
import { Changes, type Carried } from './changes';
import { pluginName, type PluginEntry } from './config-change';
import { editConfigFiles } from './edit-config';
import { addLocalPlugins } from './local-plugins';

export { withPlan, type PluginEntry } from './config-change';

export interface CarryPlan {
  config: Dictionary;
  plugins: PluginEntry[];
  /** New files, by their path in the Expo app. */
  files: { path: string; content: string | Uint8Array }[];
  /** The new text of the app config's files, by their path in the repository. */
  edits: Map<string, string>;
  dependencies: string[];
  /** The ids of the settings that it carries. */
  carried: string[];
  /** What stays open. */
  left: { id: string; label: string; steps: string }[];
}

/** One setting can open another: `orientation` for Android changes the iOS orientations too. */
const MAX_ROUNDS = 3;
const NOT_WRITTEN =
  'The app config already gives another value, or has a shape that cannot be edited. Change it by hand, or drop this.';

/** The sandbox must have been prepared. @param isWanted False for a setting that is dropped, or that is no work. */
export function planFor(
  view: RepoView,
  app: ExpoApp,
  projects: LegacyProject[],
  isWanted: (setting: Setting) => boolean,
): CarryPlan {
  const untouched = workOut(view, app);
  const current = untouched.draft.config;
  const openIn = (result: RepoView): (Compared & Carried)[] => {
    const workedOut = workOut(result, app);
    const compared = projects.flatMap((project) =>
      compareWithPrebuild(project, workedOut, app.dependencies).map((each) => ({ ...each, files: project.files })),
    );
    return compared.filter(({ status, setting }) => status !== 'carried' && isWanted(setting));
  };
  const attempt = (
    carried: Carried[],
  ): { changes: Changes; edits: Map<string, string>; open: (Compared & Carried)[] } => {
    const changes = new Changes(view, app, current);
    for (const each of carried) carry(changes, each);
    finishSchemes(changes);
    finishFonts(changes);
    addLocalPlugins(changes);
    const edits = editConfigFiles(view, app.root, { config: changes.config, plugins: changes.plugins }, current);
    const result = withFiles(
      view,
      new Map([...[...changes.files].map(([path, content]) => [childOf(app.root, path), content] as const), ...edits]),
    );
    try {
      return { changes, edits, open: openIn(result) };
    } finally {
      result.dispose();
    }
  };
  const isAmong = (list: Carried[], { setting }: Carried): boolean =>
    list.some((each) => idOf(each.setting) === idOf(setting));

  const before = openIn(view);
  let tried: Carried[] = [];
  let open = before;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const fresh = open.filter((each) => describeSetting(each, untouched).writable && !isAmong(tried, each));
    if (fresh.length === 0) break;
    tried = [...tried, ...fresh];
    ({ open } = attempt(tried));
  }
  // What had no effect is left out, or each run would write it again.
  const { changes, edits, open: left } = attempt(tried.filter((each) => !isAmong(open, each)));
  return {
    config: changes.config,
    plugins: changes.plugins,
    files: [...changes.files].map(([path, content]) => ({ path, content })),
    edits,
    dependencies: changes.plugins
      .map(pluginName)
      .filter((name) => !name.startsWith('.') && !app.dependencies.has(name)),
    carried: before.filter((each) => !isAmong(left, each)).map(({ setting }) => idOf(setting)),
    left: left.map((each) => {
      const { id, key, label = key, fix = '', writable } = describeSetting(each, untouched);
      return { id, label, steps: writable ? NOT_WRITTEN : fix };
    }),
  };
}

export interface NewApp {
  view: RepoView;
  legacyDir: string;
  expoDir: string;
  sdk: number;
  /** Its app config so far. */
  config: Record<string, unknown>;
  dependencies: ReadonlySet<string>;
}

/** For an Expo app that does not exist yet. */
export async function planCarry({ view, legacyDir, expoDir, sdk, config, dependencies }: NewApp): Promise<CarryPlan> {
  await prepareSandbox();
  const projects = PLATFORMS.filter((platform) => projectFile(view, legacyDir, platform)).map((platform) =>
    readLegacyProject(view, legacyDir, platform),
  );
  const withConfig = withFiles(view, new Map([[childOf(expoDir, 'app.json'), JSON.stringify({ expo: config })]]));
  return planFor(withConfig, { root: expoDir, sdk, dependencies }, projects, (setting) =>
    isWork(setting, dependencies),
  );
}
