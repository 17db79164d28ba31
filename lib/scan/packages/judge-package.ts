import { localPackageFolder } from '@/lib/native/local-packages';
import { classify, type Facts } from '@/lib/status/rules';
import type { Analysis } from '../analysis';
import { modulesOf } from './judge-module';
import type { Judgement } from './judgement';
import { catalogName, nativePackages } from './nativeness';
import { checkShim } from './shim-check';
import { unreadSource } from './unread';
import { usesOf } from './uses';

/** Null when the package turns out not to be tracked. */
export function judgePackage(analysis: Analysis, name: string): Judgement | null {
  const { layout } = analysis;
  const inLegacyApp = analysis.dependencies(layout.legacy).has(name);
  const expoDependencies = analysis.dependencies(layout.expo);
  const inExpoApp = expoDependencies.has(name);
  const found = usesOf(analysis, name);
  const shim = checkShim(analysis, name, found);
  const catalog = analysis.lookup(catalogName(analysis, name));

  // Sending one JavaScript package to another is no shim.
  const shimmable = catalog?.native || shim.targets.length === 0 || shim.targets.some(({ kind }) => kind !== 'package');
  // With no import to go by, only a manifest or the catalogue tells a shim from a path alias, or from Expo's own aliases.
  const wasDependency = (): boolean => analysis.memory.get().some((memory) => memory.name === name);
  // A function lists no names: one that answers for this name may do so for any.
  const isListed = (mechanism: string): boolean => mechanism !== 'resolveRequest' && catalog?.native === true;
  const redirected = shim.redirects.some(
    ({ mechanism }) =>
      found.length > 0 || inLegacyApp || (mechanism !== 'expo-alias' && (isListed(mechanism) || wasDependency())),
  );
  const evidence =
    nativePackages(analysis).get(name) ?? (redirected && shimmable ? 'It is redirected to a shim.' : null);
  if (evidence === null) return null;

  // An import that nothing loads, of a package that nothing provides, could never be bundled.
  const provided = inLegacyApp || inExpoApp || shim.targets.length > 0;
  const uses = found.filter(({ stray }) => provided || !stray);
  const replacement = [...(catalog?.replacements ?? []), ...(catalog?.allReplacements ?? [])].find((each) =>
    expoDependencies.has(each),
  );
  const folder = inLegacyApp ? localPackageFolder(analysis.view, layout.legacy, name) : null;
  const modules = folder === null ? [] : modulesOf(analysis).filter(({ packageFolder }) => packageFolder === folder);
  const known = catalog?.verdict ?? 'unknown';
  const ownVerdict = modules.every(({ framework }) => framework === 'expo') ? 'keep' : 'no-equivalent';

  const facts: Facts = {
    uses: uses.length,
    unread: unreadSource(analysis),
    hasExpoApp: layout.expo !== null,
    inExpoApp,
    inLegacyApp,
    replaced: replacement !== undefined,
    shim: shim.verdict,
    verdict: known === 'unknown' && modules.length > 0 ? ownVerdict : known,
  };
  const status = classify(facts);
  const deadImports = found.filter((use) => !provided && use.stray);
  return (
    status && {
      name,
      kind: 'package',
      status,
      facts,
      evidence,
      uses,
      deadImports,
      shim,
      catalog,
      replacement: replacement ?? null,
      modules,
    }
  );
}
