import type { Status } from './status';

/** All that the rules ask about one tracked package. */
export interface Facts {
  uses: number;
  /** App code that could not be read, and so may hold more uses. */
  unread: string | null;
  hasExpoApp: boolean;
  inExpoApp: boolean;
  inLegacyApp: boolean;
  /** The Expo app has something that takes its place. */
  replaced: boolean;
  /** unknown: a redirect exists, nothing is known to be wrong with it, and something could not be evaluated. */
  shim: 'none' | 'works' | 'fails' | 'unknown';
  /** keep: it can stay. */
  verdict: 'keep' | 'replace' | 'no-equivalent' | 'unknown';
  /** False for a package that could have stayed. Asked only once it has gone. */
  neededWork: boolean;
}

/** The six rules. The first that matches wins. Null when the package is no longer tracked. */
export function classify(facts: Facts): Status | null {
  if (facts.uses === 0 && !facts.inExpoApp) {
    // Removing what needed no work is no progress.
    if (!facts.inLegacyApp) return facts.neededWork || facts.shim !== 'none' ? 'migrated' : null;
    // Native code can work with no import, so while the legacy app links it something must take its place.
    if (facts.replaced && facts.unread === null) return 'migrated';
  }
  if (facts.shim === 'works') return 'shimmed';
  if (facts.shim === 'fails') return 'blocked';
  if (facts.verdict === 'no-equivalent') return 'no-equivalent';
  if (facts.verdict === 'keep' && (facts.hasExpoApp ? facts.inExpoApp : facts.inLegacyApp)) return 'compatible';
  return 'pending';
}
