// The catalogue's own data.
import families from './data/families.json';
import packages from './data/packages.json';
import userData from './data/user-data.json';
import type { CatalogEntry, UserData } from './schema';

/** The first SDK in which the New Architecture cannot be turned off. */
const NEW_ARCHITECTURE_ONLY_SDK = 55;

const PACKAGES = new Map(Object.entries(packages as Record<string, CatalogEntry>));
const FAMILIES: { prefix: string; except: string[]; entry: CatalogEntry }[] = families as never;
const USER_DATA = new Map(
  (userData as (UserData & { packages: string[] })[]).flatMap(({ packages: names, ...advice }) =>
    names.map((name) => [name, advice]),
  ),
);

/** A package's own entry, or else its family's, with the verdict that holds for this SDK. */
export function builtInEntry(name: string, sdk: number): CatalogEntry | undefined {
  const entry = PACKAGES.get(name) ?? familyEntry(name);
  if (!entry?.mustGo) return entry;

  const { fromSdk, ...mustGo } = entry.mustGo;
  const firstSdk = fromSdk ?? (mustGo.kind === 'new-architecture' ? NEW_ARCHITECTURE_ONLY_SDK : 0);
  if (sdk >= firstSdk) return { ...entry, mustGo };

  const note = `It can stay before SDK ${firstSdk}, but not from then on. ${mustGo.reason}`;
  return { ...entry, verdict: 'keep', mustGo: undefined, note };
}

export function userDataOf(name: string): UserData | null {
  return USER_DATA.get(name) ?? null;
}

function familyEntry(name: string): CatalogEntry | undefined {
  return FAMILIES.find(({ prefix, except }) => name.startsWith(prefix) && !except.includes(name))?.entry;
}
