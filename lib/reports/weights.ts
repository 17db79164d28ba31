import type { BuildDetail, PackageWeight } from './schema';
import { GROUPS, type Group } from './traits';

export interface WeighedModule {
  /** Its package, or its folder of app code. */
  name: string;
  group: Group;
  bytes: number;
  transformMs: number | null;
}

/** App code is summed by the top folder of its path in the repository. */
export function appFolder(path: string): string {
  const [first, ...rest] = path.replace(/^(\.{0,2}\/)+/, '').split('/');
  return rest.length > 0 ? `${first}/` : './';
}

/** The deepest folder above all of `folders`, which have forward slashes. */
export function commonFolder(folders: string[]): string {
  const shared = folders[0]?.split('/') ?? [];
  for (const folder of folders) {
    const parts = folder.split('/');
    const differs = shared.findIndex((part, index) => part !== parts[index]);
    if (differs !== -1) shared.length = differs;
  }
  return shared.join('/');
}

/** Sums modules by package and by group, heaviest first. */
export function weigh(modules: WeighedModule[]): Pick<BuildDetail, 'packages' | 'groups'> {
  const byName = new Map<string, WeighedModule[]>();
  for (const module of modules) {
    if (!byName.has(module.name)) byName.set(module.name, []);
    byName.get(module.name)!.push(module);
  }
  const packages = [...byName].map(([name, members]) => ({ name, group: members[0]!.group, ...total(members) }));
  const groups = GROUPS.map((group) => ({ group, ...total(modules.filter((module) => module.group === group)) }));
  return {
    packages: packages.sort((a, b) => b.bytes - a.bytes || (a.name < b.name ? -1 : 1)),
    groups: groups.filter((group) => group.modules > 0),
  };
}

function total(modules: WeighedModule[]): Omit<PackageWeight, 'name' | 'group'> {
  const timed = modules.some((module) => module.transformMs !== null);
  return {
    modules: modules.length,
    bytes: modules.reduce((sum, module) => sum + module.bytes, 0),
    transformMs: timed ? Math.round(modules.reduce((sum, module) => sum + (module.transformMs ?? 0), 0)) : null,
  };
}
