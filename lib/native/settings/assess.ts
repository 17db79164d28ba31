// The legacy projects' settings against one Expo app.
import { DEFAULT_SDK } from '@/lib/catalog/sdk-versions';
import { InputError } from '@/lib/input/input-error';
import { parseLooseJson } from '@/lib/input/loose-json';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Platform } from '@/lib/status/status';
import { compareProject, type Compared } from './compare';
import type { LegacyProject } from './legacy-project';
import type { Doubt } from './prebuild/doubts';
import { draftSettings, realSettings } from './prebuild/generated-settings';
import { workOut, workOutTemplate, type ExpoApp, type WorkedOut } from './prebuild/work-out';
import type { ProjectFiles } from './project-files';
import { packagesServedBy } from './serves';
import { dictionaryOf, type Setting } from './setting';

const bareSettings = new Map<string, Setting[]>();

/** @param app Null before there is one: a bare prebuild of today's SDK stands in. */
export function prebuildOf(view: RepoView, app: ExpoApp | null): WorkedOut {
  return app ? workOut(view, app) : workOutTemplate(view, DEFAULT_SDK);
}

/** @param real The folder of a real prebuild, which beats what was worked out for each platform that it has. */
export function compareWithPrebuild(
  project: LegacyProject,
  workedOut: WorkedOut,
  dependencies: ReadonlySet<string>,
  real?: ProjectFiles,
): Compared[] {
  const { platform } = project;
  const { draft } = workedOut;
  const generated = real && realSettings(real, draft, platform);
  return compareProject(project, {
    ...workedOut,
    dependencies,
    settings: generated ?? draftSettings(draft, platform),
    bare: bareOf(draft.view, draft.sdk, platform),
    doubts: [...keptByEas(draft.view, draft.root), ...(generated ? [] : draft.doubts)],
  });
}

export function checkGenerated(real: ProjectFiles, { draft }: WorkedOut, folder: string): void {
  if (realSettings(real, draft, 'ios') ?? realSettings(real, draft, 'android')) return;
  throw new InputError(
    `${folder} holds no ios/ or android/ that can be read. Name the folder that \`npx expo prebuild\` ran in.`,
  );
}

/** A setting that only serves packages which have left is not work. */
export function isWork(setting: Setting, staying: ReadonlySet<string>): boolean {
  const stays = (name: string): boolean =>
    name.endsWith('/') ? [...staying].some((each) => each.startsWith(name)) : staying.has(name);
  return packagesServedBy(setting.namedBy ?? setting)?.some(stays) ?? true;
}

function bareOf(view: RepoView, sdk: number, platform: Platform): Setting[] {
  const key = `${sdk} ${platform}`;
  const settings = bareSettings.get(key) ?? draftSettings(workOutTemplate(view, sdk).draft, platform);
  bareSettings.set(key, settings);
  return settings;
}

/** EAS Build sets these after prebuild, from what it keeps on its servers. */
function keptByEas(view: RepoView, root: string): Doubt[] {
  const text = view.text(childOf(root, 'eas.json'));
  if (text === null) return [];
  const signing: Doubt = {
    because: 'EAS keeps the signing credentials on its servers',
    steps: 'Check with eas credentials that they are the ones that the app ships with, then drop this.',
    covers: ({ kind }) => kind === 'signing',
  };
  const versions: Doubt = {
    because: 'EAS keeps the build number on its servers',
    steps: 'Check with eas build:version:get that it is not lower than the last one shipped, then drop this.',
    covers: ({ key }) => key === 'versionCode' || key === 'CFBundleVersion',
    overwrites: true,
  };
  const isRemote = dictionaryOf(dictionaryOf(parseLooseJson(text).value).cli).appVersionSource === 'remote';
  return isRemote ? [signing, versions] : [signing];
}
