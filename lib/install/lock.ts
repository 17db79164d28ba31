/** One version of a package in Yarn's or pnpm's lockfile. */
export interface LockedPackage {
  name: string;
  version: string;
  /** Its dependencies, each as the lockfile refers to it. */
  wants: [name: string, reference: string][];
  peers: string[];
}

/** What any lockfile says about an install. */
export class Lock {
  /** One version of each package. */
  readonly versions = new Map<string, string>();
  /** By `name@range` for Yarn, and by `name@version` for pnpm. */
  readonly packages = new Map<string, LockedPackage>();
  /** What pnpm gave each workspace's dependency, such as `1.2.0(peer@1.0.0)` or `link:../lib`. */
  readonly references = new Map<string, string>();
  /** pnpm's packages by `name@version(peers)`: one for each folder in its store. */
  readonly snapshots = new Map<string, LockedPackage>();
  /** pnpm's `lockfileVersion`. */
  format = 0;
  /** npm alone records where each copy lies: a package's name, to the folders with a copy and its version. */
  readonly places = new Map<string, Map<string, string>>();
  /** What each installed package depends on, over all its versions. */
  readonly needs = new Map<string, string[]>();
  /** From npm and from Yarn 2 and later. npm, Bun and pnpm have them among `needs`, and Yarn 1 has none. */
  readonly requiredPeers = new Map<string, string[]>();

  add(name: string, version: string): void {
    if (!this.versions.has(name)) this.versions.set(name, version);
  }

  need(name: string, dependencies: readonly string[]): void {
    this.needs.set(name, [...(this.needs.get(name) ?? []), ...dependencies]);
  }

  reference(folder: string, name: string): string | undefined {
    return this.references.get(`${folder}\0${name}`);
  }

  /** @param wanted A range for Yarn, a reference for pnpm. */
  find(name: string, wanted: string): LockedPackage | undefined {
    return this.packages.get(`${name}@${withoutPeers(wanted)}`) ?? this.packages.get(`${name}@npm:${wanted}`);
  }

  /** What a workspace's manifest was given for `range`. */
  declared(folder: string, name: string, range: string): LockedPackage | undefined {
    return this.find(name, this.reference(folder, name) ?? range);
  }

  versionFor(folder: string, name: string, range: string): string | null {
    const places = this.places.get(name);
    const reference = this.reference(folder, name);
    const version = reference ? withoutPeers(reference).split('@').pop() : this.find(name, range)?.version;
    return places?.get(folder) ?? places?.get('.') ?? version ?? null;
  }

  /** The packages that installing `names` brings along. */
  broughtBy(names: Iterable<string>): Set<string> {
    const found = new Set([...names].flatMap((name) => this.needs.get(name) ?? []));
    for (const name of found) for (const next of this.needs.get(name) ?? []) found.add(next);
    return new Set([...found].filter((name) => this.versions.has(name)));
  }
}

/** Splits `@scope/name@range`. */
export function splitDescriptor(descriptor: string): [name: string, range: string] {
  const at = descriptor.indexOf('@', 1);
  return at === -1 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}

export function withoutPeers(reference: string): string {
  return reference.replace(/\(.*/, '');
}
