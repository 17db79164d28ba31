import { isPlatformPackage } from '@/lib/catalog/platform';
import { nativeEvidence } from '@/lib/native/evidence';
import type { Analysis } from '../analysis';

const IN_CATALOG = 'The catalogue lists it as native.';

/** What the catalogue alone says: true, false, or null when only evidence can tell. */
export function knownNative(analysis: Analysis, name: string): boolean | null {
  return isPlatformPackage(name) ? false : (analysis.catalog.lookup(name, null)?.native ?? null);
}

/** Why a dependency of the legacy app counts as native, or null. A name decides nothing. */
export function whyNative(analysis: Analysis, name: string): string | null {
  const known = knownNative(analysis, name);
  if (known !== null) return known ? IN_CATALOG : null;
  const evidence = nativeEvidence(analysis.view, analysis.layout.legacy, name);
  return evidence && `It is ${evidence.what} (${evidence.file}).`;
}

/** The native packages that the legacy app depends on, or has since the baseline, each with its evidence. */
export function nativePackages(analysis: Analysis): ReadonlyMap<string, string> {
  const find = (): Map<string, string> => {
    const found = new Map<string, string>();
    for (const { kind, name, evidence } of analysis.memory.get()) {
      const why = kind === 'module' ? null : (knownNative(analysis, name) ?? evidence);
      if (why) found.set(name, why === true ? IN_CATALOG : why);
    }
    for (const name of analysis.dependencies(analysis.layout.legacy)) {
      const why = whyNative(analysis, name);
      if (why) found.set(name, why);
    }
    return found;
  };
  return analysis.view.memo('native-packages', find, { byValue: true });
}

/** Whether a redirect would make this a tracked package: it is React Native's, and no path alias or Node polyfill. */
export function trackedIfRedirected(analysis: Analysis, name: string): boolean {
  return knownNative(analysis, name) ?? /(?:^|[@/-])react-native(?:$|[/-])/.test(name);
}
