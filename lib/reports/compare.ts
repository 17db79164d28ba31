import type { PackageWeight } from './schema';
import type { Group } from './traits';

export interface PackageDifference {
  name: string;
  group: Group;
  /** Null on the side whose bundle lacks it. */
  before: PackageWeight | null;
  after: PackageWeight | null;
  bytes: number;
  transformMs: number | null;
}

/** Every package of either bundle, the largest change in size first. */
export function comparePackages(before: PackageWeight[], after: PackageWeight[]): PackageDifference[] {
  const byName = (packages: PackageWeight[]) => new Map(packages.map((weight) => [weight.name, weight]));
  const [old, current] = [byName(before), byName(after)];
  const timed = [before, after].every((side) => side.some(({ transformMs }) => transformMs !== null));
  return [...new Map([...old, ...current]).values()]
    .map(({ name, group }) => {
      const [a, b] = [old.get(name) ?? null, current.get(name) ?? null];
      const transformMs = timed ? (b?.transformMs ?? 0) - (a?.transformMs ?? 0) : null;
      return { name, group, before: a, after: b, bytes: (b?.bytes ?? 0) - (a?.bytes ?? 0), transformMs };
    })
    .sort(
      (a, b) => Math.abs(b.bytes) - Math.abs(a.bytes) || Math.abs(b.transformMs ?? 0) - Math.abs(a.transformMs ?? 0),
    );
}
