import { localPackageFolder } from '@/lib/native/local-packages';
import { classify, type Facts } from '@/lib/status/rules';
import type { Analysis } from '../analysis';
import { whyItCanStay } from './can-stay';
import { dependencyUsesOf } from './dependency-uses';
import { modulesOf } from './judge-module';
import type { Judgement } from './judgement';
import { nativeCallsOf } from './native-calls';
import { catalogName, nativePackages } from './nativeness';
import { checkShim, type ShimCheck } from './shim-check';
import { unreadSource } from './unread';
import { usesOf, type FoundUse } from './uses';

/** Null when the package turns out not to be tracked. */
export function judgePackage(analysis: Analysis, name: string): Judgement | null {
  const { layout } = analysis;
  const inLegacyApp = analysis.dependencies(layout.legacy).has(name);
  const expoDependencies = analysis.dependencies(layout.expo);
  const inExpoApp = expoDependencies.has(name);
  const catalog = analysis.lookup(catalogName(analysis, name));
  const stays = whyItCanStay(analysis, name, catalog);

  const direct = usesOf(analysis, name);
  const directShim = checkShim(analysis, name, direct);
  const evidence = nativePackages(analysis).get(name) ?? shimEvidence(analysis, name, direct, directShim);
  if (evidence === null) return null;

  // A package that can stay and that the Expo app has, or that no app asks for, is no work whoever imports it.
  const isSettled = stays !== null && directShim.verdict === 'none' && (inExpoApp || !inLegacyApp || !layout.expo);
  const indirect = isSettled ? [] : dependencyUsesOf(analysis, name);
  const found = [...direct, ...indirect];
  const shim = indirect.length > 0 ? checkShim(analysis, name, found) : directShim;
  const nativeCalls = isSettled && !inLegacyApp && !inExpoApp ? [] : nativeCallsOf(analysis, name);

  // An import that nothing loads, of a package that nothing provides, could never be bundled.
  const provided = inLegacyApp || inExpoApp || shim.targets.length > 0;
  const uses = found.filter(({ stray }) => provided || !stray);
  const replacement = [...(catalog?.replacements ?? []), ...(catalog?.allReplacements ?? [])].find((each) =>
    expoDependencies.has(each),
  );
  const folder = inLegacyApp ? localPackageFolder(analysis.view, layout.legacy, name) : null;
  const modules = folder === null ? [] : modulesOf(analysis).filter(({ packageFolder }) => packageFolder === folder);
  const known = catalog?.verdict ?? 'unknown';
  const needsNativeCode = shim.wraps.length > 0 || nativeCalls.length > 0;

  const facts: Facts = {
    uses: uses.length + nativeCalls.length,
    unread: unreadSource(analysis),
    hasExpoApp: layout.expo !== null,
    inExpoApp,
    inLegacyApp,
    replaced: replacement !== undefined,
    shim: shim.verdict !== 'none' && needsNativeCode && !inExpoApp ? 'fails' : shim.verdict,
    verdict: stays ? 'keep' : known === 'unknown' && modules.length > 0 ? 'no-equivalent' : known,
    neededWork: neededWork(analysis, name),
  };
  const status = classify(facts);
  if (!status) return null;
  return {
    name,
    kind: 'package',
    status,
    facts,
    evidence,
    stays,
    uses,
    nativeCalls,
    deadImports: found.filter((use) => !provided && use.stray),
    shim,
    catalog,
    replacement: replacement ?? null,
    modules,
  };
}

/** Moving off a package that a later SDK cannot run is work done, even while the app's own SDK still can. */
function neededWork(analysis: Analysis, name: string): boolean {
  const known = catalogName(analysis, name);
  const verdicts = [analysis.lookup(known), analysis.catalog.lookup(known, null)].map((facts) => facts?.verdict);
  if (verdicts.some((verdict) => verdict === 'replace' || verdict === 'no-equivalent')) return true;
  if (verdicts.includes('keep')) return false;
  return !analysis.removals.get().findLast((removal) => removal.kind === 'dependency' && removal.name === name)
    ?.couldStay;
}

/** Why a package with no known native code is tracked all the same. */
function shimEvidence(analysis: Analysis, name: string, uses: FoundUse[], shim: ShimCheck): string | null {
  const isNative = analysis.lookup(catalogName(analysis, name))?.native === true;
  // Sending one JavaScript package to another is no shim.
  const shimmable = isNative || shim.targets.length === 0 || shim.targets.some(({ kind }) => kind !== 'package');
  const isWanted = uses.length > 0 || analysis.dependencies(analysis.layout.legacy).has(name);
  // With no import to go by, only a manifest or the catalogue tells a shim from a path alias, or from Expo's own aliases.
  const wasDependency = (): boolean => analysis.removals.get().some((removal) => removal.name === name);
  // A function lists no names: one that answers for this name may do so for any.
  const isListed = (mechanism: string): boolean => mechanism !== 'resolveRequest' && isNative;
  const redirected = shim.redirects.some(
    ({ mechanism }) => isWanted || (mechanism !== 'expo-alias' && (isListed(mechanism) || wasDependency())),
  );
  return redirected && shimmable ? 'It is redirected to a shim.' : null;
}
