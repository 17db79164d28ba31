/** What any lockfile says about an install. */
export class Lock {
  /** One version of each package. */
  readonly versions = new Map<string, string>();
  /** By `name@range`, as a manifest asks for it. */
  readonly resolved = new Map<string, string>();
  /** npm alone records where each copy lies: a package's name, to the folders with a copy and its version. */
  readonly places = new Map<string, Map<string, string>>();
  /** What each installed package depends on, over all its versions. */
  readonly needs = new Map<string, string[]>();

  add(name: string, version: string): void {
    if (!this.versions.has(name)) this.versions.set(name, version);
  }

  need(name: string, dependencies: readonly string[]): void {
    this.needs.set(name, [...(this.needs.get(name) ?? []), ...dependencies]);
  }

  versionFor(folder: string, name: string, range: string): string | null {
    const places = this.places.get(name);
    return (
      places?.get(folder) ??
      places?.get('.') ??
      this.resolved.get(`${name}@${range}`) ??
      this.resolved.get(`${name}@npm:${range}`) ??
      null
    );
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
