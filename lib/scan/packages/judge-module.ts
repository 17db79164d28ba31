import { repoModules, type RepoModule } from '@/lib/native/modules';
import { isInside } from '@/lib/repo/paths';
import { classify, type Facts } from '@/lib/status/rules';
import type { Analysis } from '../analysis';
import type { Judgement } from './judgement';
import { appsOf, moduleKey } from './mentions';
import { NO_SHIM } from './shim-check';
import { unreadSource } from './unread';
import { usesOf } from './uses';

export function modulesOf(analysis: Analysis): RepoModule[] {
  return repoModules(analysis.view, appsOf(analysis));
}

/** A rewrite, as a TurboModule or an Expo module, often gains or loses these words. */
function stem(name: string): string {
  return name.replace(/^(?:RCT|RK|RN|Expo|Native)\B|\B(?:Module|Manager)$/g, '').toLowerCase();
}

/** A native module or view of the apps themselves. One that sits in a package is judged with that package. */
export function judgeModule(analysis: Analysis, name: string): Judgement | null {
  const { layout } = analysis;
  const all = modulesOf(analysis);
  const named = all.filter((module) => module.name === name && module.packageFolder === null);
  const old = named.filter(({ framework }) => framework === 'react-native');
  const remembered = analysis.removals.get().findLast((removal) => removal.kind === 'module' && removal.name === name);
  const movedToPackage = all.some((module) => module.name === name && module.framework === 'react-native');
  const wasOld = old.length > 0 || (remembered !== undefined && !movedToPackage);
  if (!wasOld && named.length === 0) return null;

  const namesakeIn = (framework: RepoModule['framework']): RepoModule | undefined =>
    all.find((module) => module.framework === framework && stem(module.name) === stem(name));
  const successor = wasOld ? namesakeIn('expo') : undefined;
  const modules = wasOld ? old : named;
  const files = modules.flatMap(({ sites }) => sites.map(({ file }) => file));
  const appOf = (file: string): string | undefined =>
    appsOf(analysis)
      .sort((a, b) => b.length - a.length)
      .find((app) => isInside(app, file));
  const found = usesOf(analysis, moduleKey(wasOld ? 'react-native' : 'expo', name));
  const uses = found.filter(({ stray }) => files.length > 0 || !stray);
  const isGone = wasOld && !successor && files.length === 0 && uses.length === 0;
  // If its code lives on under a new name, that is tracked in its place.
  if (isGone && namesakeIn('react-native')) return null;
  const catalog = analysis.lookup(name);
  const ownVerdict = !wasOld ? 'keep' : successor || files.length === 0 ? 'replace' : 'no-equivalent';

  const facts: Facts = {
    uses: uses.length,
    unread: unreadSource(analysis),
    hasExpoApp: layout.expo !== null,
    inExpoApp: files.some((file) => appOf(file) === layout.expo),
    inLegacyApp: files.some((file) => appOf(file) === layout.legacy),
    replaced: successor !== undefined,
    shim: 'none',
    verdict: ownVerdict,
    neededWork: wasOld,
  };
  const status = classify(facts);
  const evidence = files[0] ? `Its native code is in the repository (${files[0]}).` : (remembered?.evidence ?? '');
  if (!status || catalog?.native === false) return null;
  return {
    name,
    kind: 'module',
    status,
    facts,
    evidence,
    stays: wasOld ? null : 'local',
    uses,
    nativeCalls: [],
    deadImports: [],
    shim: NO_SHIM,
    catalog: null,
    replacement: successor?.name ?? null,
    modules,
  };
}
