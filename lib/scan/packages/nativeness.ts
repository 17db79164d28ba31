import { isPlatformPackage } from '@/lib/catalog/platform';
import { splitDescriptor } from '@/lib/install/lock';
import { nativeEvidence } from '@/lib/native/evidence';
import { readManifest } from '@/lib/repo/manifest';
import type { Analysis } from '../analysis';

const IN_CATALOG = 'The catalogue lists it as native.';

/** What the catalogue alone says: true, false, or null when only evidence can tell. */
export function knownNative(analysis: Analysis, name: string): boolean | null {
  return isPlatformPackage(name) ? false : (analysis.catalog.lookup(catalogName(analysis, name), null)?.native ?? null);
}

/** The name itself, unless it is the team's own for a package that the catalogue knows: `"pictures": "npm:…"`. */
export function catalogName(analysis: Analysis, name: string): string {
  const find = (): Map<string, string> => {
    const { view, layout, catalog } = analysis;
    const ranges = Object.entries(readManifest(view, layout.legacy)?.installs ?? {});
    const aliases = ranges.flatMap(([alias, range]) =>
      range.startsWith('npm:') ? [[alias, splitDescriptor(range.slice('npm:'.length))[0]] as const] : [],
    );
    return new Map(
      aliases.filter(([alias, real]) => !catalog.lookup(alias, null) && catalog.lookup(real, null)?.native),
    );
  };
  return analysis.view.memo('catalog-names', find, { byValue: true }).get(name) ?? name;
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
    for (const { kind, name, evidence } of analysis.removals.get()) {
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
