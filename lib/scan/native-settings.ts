// The native settings of an analysis.
import { DEFAULT_SDK } from '@/lib/catalog/sdk-versions';
import { projectFile } from '@/lib/native/projects';
import { checkGenerated, compareWithPrebuild, isWork, prebuildOf } from '@/lib/native/settings/assess';
import type { Compared } from '@/lib/native/settings/compare';
import { byHarm, describeSetting } from '@/lib/native/settings/describe';
import { readLegacyProject, type LegacyProject } from '@/lib/native/settings/legacy-project';
import type { ExpoApp, WorkedOut } from '@/lib/native/settings/prebuild/work-out';
import type { ProjectFiles } from '@/lib/native/settings/project-files';
import type { NativeSetting } from '@/lib/native/settings/schema';
import { DiskTree } from '@/lib/repo/disk-tree';
import { existingFolder } from '@/lib/repo/git';
import { RepoView } from '@/lib/repo/view';
import { PLATFORMS } from '@/lib/status/status';
import type { Analysis } from './analysis';
import { configOf } from './config';
import { judgeAll } from './packages/judge';

const byValue = { byValue: true };

/** Those in git, or else the last that were. */
export function legacyProjects(analysis: Analysis): LegacyProject[] {
  const { view } = analysis;
  return view.memo('native:legacy-projects', () => {
    const { legacy } = analysis.layout;
    return PLATFORMS.flatMap((platform) => {
      const isInGit = view.memo(
        `native:in-git:${platform}:${legacy}`,
        () => projectFile(view, legacy, platform) !== null,
      );
      if (isInGit) return readLegacyProject(view, legacy, platform);
      const removal = analysis.removals
        .get()
        .findLast(({ kind, name }) => kind === 'native-project' && name === platform);
      return (removal && analysis.formerProjects.get(removal)) ?? [];
    });
  });
}

export function expoAppOf(analysis: Analysis): ExpoApp | null {
  const { expo } = analysis.layout;
  return expo === null
    ? null
    : { root: expo, sdk: analysis.sdk ?? DEFAULT_SDK, dependencies: analysis.dependencies(expo) };
}

export function prebuildAt(analysis: Analysis): WorkedOut {
  return analysis.view.memo('native:prebuild', () => prebuildOf(analysis.view, expoAppOf(analysis)));
}

/** The packages that the Expo app has, or is still to get. */
export function stayingPackages(analysis: Analysis): ReadonlySet<string> {
  const read = (): Set<string> => {
    const { legacy, expo } = analysis.layout;
    const left = new Set(
      judgeAll(analysis).flatMap(({ name, status }) => (status === 'migrated' || status === 'shimmed' ? name : [])),
    );
    return new Set([
      ...analysis.dependencies(expo),
      ...[...analysis.dependencies(legacy)].filter((name) => !left.has(name)),
    ]);
  };
  return analysis.view.memo('native:staying-packages', read, byValue);
}

/** The sandbox must have been prepared. */
export function nativeSettingsOf(analysis: Analysis): NativeSetting[] {
  return analysis.view.memo('native:settings', () => settingsAgainst(analysis), byValue);
}

/** @param folder On disk, where a real prebuild has run. */
export function settingsGeneratedIn(analysis: Analysis, folder: string): NativeSetting[] {
  const real = new RepoView(new DiskTree(existingFolder(folder)));
  checkGenerated(real, prebuildAt(analysis), folder);
  return settingsAgainst(analysis, real);
}

function settingsAgainst(analysis: Analysis, real?: ProjectFiles): NativeSetting[] {
  const drops = configOf(analysis.view).native?.drop ?? [];
  const described = legacyProjects(analysis).flatMap((project) => {
    const prebuild = prebuildAt(analysis);
    const staying = stayingPackages(analysis);
    const compared = compareWithPrebuild(project, prebuild, analysis.dependencies(analysis.layout.expo), real);
    const describe = (each: Compared): NativeSetting => {
      const setting = describeSetting(each, prebuild);
      const dropped = drops.find((drop) => drop.setting === setting.id)?.reason;
      return { ...setting, ...(dropped && { dropped }), ...(project.commit && { commit: project.commit }) };
    };
    return compared.filter(({ setting }) => isWork(setting, staying)).map(describe);
  });
  return described.sort(byHarm);
}
