import type { Status } from '@/lib/status/status';
import type { BuildDetail, Landing } from './schema';

/** What a real bundle says about one package. */
export interface BundleEvidence {
  /** outdated: the package's status has changed since the bundle's commit. */
  verdict: 'confirmed' | 'contradicted' | 'outdated' | 'seen';
  /** The bytes of the real package in the bundle; null when it is not there. */
  heldBytes: number | null;
  landings: Landing[];
}

export function bundleEvidenceOf(
  bundle: BuildDetail,
  tracked: { name: string; status: Status },
  changedSince: boolean,
): BundleEvidence {
  const heldBytes = bundle.packages.find(({ name }) => name === tracked.name)?.bytes ?? null;
  const landings = bundle.imports.filter((landing) => landing.package === tracked.name);
  return {
    verdict: changedSince ? 'outdated' : verdictOf(tracked.status, heldBytes !== null, landings),
    heldBytes,
    landings,
  };
}

function verdictOf(status: Status, held: boolean, landings: Landing[]): BundleEvidence['verdict'] {
  if (status !== 'shimmed' && status !== 'migrated') return 'seen';
  if (held) return 'contradicted';
  // A bundle that never imports a shimmed package proves nothing about its shim.
  const agrees =
    status === 'migrated'
      ? landings.length === 0
      : landings.length > 0 && landings.every(({ target }) => target.kind !== 'unresolved');
  return agrees ? 'confirmed' : 'seen';
}
