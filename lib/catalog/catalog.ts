import { builtInEntry, userDataOf } from './built-in';
import type { Directory, DirectoryFacts } from './directory';
import { sdkRangeOf } from './platform';
import type { CatalogEntry, CatalogOverrides, MustGo, Replacement, UserData, Verdict } from './schema';

export interface CatalogFacts {
  /** Null when only React Native Directory lists the package, since it lists JS-only ones too. */
  native: boolean | null;
  /** For the SDK asked about. `keep` means that it can stay; `replace` and `no-equivalent` that it must go. */
  verdict: Verdict;
  /** Why it must go. Null for `keep` and `unknown`. */
  mustGo: MustGo | null;
  /** Set when it holds users' data, which a swap would lose. Show it wherever a replacement is named. */
  userData: UserData | null;
  /** Those that exist in the SDK asked about, best first. Only a suggestion for a package that can stay. */
  replacements: string[];
  allReplacements: string[];
  configPlugin: boolean | null;
  pluginPackage: string | null;
  newArchitecture: boolean | null;
  note: string;
  source: string;
}

export interface Catalog {
  /** With no SDK, the answer is for the newest one. */
  lookup(name: string, sdk: number | null): CatalogFacts | null;
}

const CONFIG_FILE = 'shimboard.config.json';
const DIRECTORY = 'React Native Directory';
const TEAM_DECISION: MustGo = { kind: 'team', reason: 'Your team has decided that it goes.', source: CONFIG_FILE };

/** Our entries, refreshed by Directory data, with the project's own word above both. */
export function createCatalog(sources: { overrides?: CatalogOverrides; directory?: Directory | null } = {}): Catalog {
  return {
    lookup(name, sdk) {
      const builtIn = builtInEntry(name, sdk ?? Infinity);
      const listed = own(sources.directory?.packages, name);
      const override = own(sources.overrides, name);
      if (!builtIn && !listed && !override) return null;
      const known = listed ? withDirectory(builtIn, listed) : builtIn;
      const entry = override ? withOverride(known, override) : known!;
      const replacements = entry.replacements ?? [];
      return {
        native: override?.native ?? (builtIn || override ? true : null),
        verdict: entry.verdict,
        mustGo: entry.mustGo ?? null,
        userData: override?.userData ?? userDataOf(name),
        replacements: replacements.filter((replacement) => existsIn(replacement, sdk ?? Infinity)).map(nameOf),
        allReplacements: replacements.map(nameOf),
        configPlugin: entry.configPlugin ?? (entry.pluginPackage ? true : null),
        pluginPackage: entry.pluginPackage ?? null,
        newArchitecture: entry.newArchitecture ?? null,
        note: entry.note,
        source: entry.source,
      };
    },
  };
}

function withDirectory(entry: CatalogEntry | undefined, listed: DirectoryFacts): CatalogEntry {
  if (entry) {
    // Support changes from release to release, so the download wins. Its plugin flag says that one exists,
    // not that one is needed, so there our entry stands.
    const { newArchitecture = entry.newArchitecture } = listed;
    const credited = newArchitecture === entry.newArchitecture || entry.source.includes(DIRECTORY);
    return { ...entry, newArchitecture, source: credited ? entry.source : `${entry.source}; ${DIRECTORY}` };
  }
  return {
    verdict: 'unknown',
    replacements: listed.alternatives,
    configPlugin: listed.configPlugin,
    newArchitecture: listed.newArchitecture,
    note: listed.unmaintained ? `${DIRECTORY} marks it as unmaintained.` : '',
    source: DIRECTORY,
  };
}

function withOverride(entry: CatalogEntry | undefined, override: CatalogOverrides[string]): CatalogEntry {
  const verdict = override.verdict ?? (override.replacements?.length ? 'replace' : (entry?.verdict ?? 'unknown'));
  if (verdict === entry?.verdict) return { ...entry, source: CONFIG_FILE, ...override, verdict };

  // The note argues for the old verdict. A suggested replacement is still of use to a team that wants one.
  const replacements = verdict === 'replace' ? entry?.replacements : [];
  const mustGo = verdict === 'replace' || verdict === 'no-equivalent' ? TEAM_DECISION : undefined;
  return { ...entry, note: '', replacements, source: CONFIG_FILE, ...override, verdict, mustGo };
}

function existsIn(replacement: Replacement, sdk: number): boolean {
  const { minSdk = 0, maxSdk = Infinity } = typeof replacement === 'string' ? sdkRangeOf(replacement) : replacement;
  return minSdk <= sdk && sdk <= maxSdk;
}

function nameOf(replacement: Replacement): string {
  return typeof replacement === 'string' ? replacement : replacement.name;
}

/** A package may be called "constructor". */
function own<T>(record: Record<string, T> | undefined, name: string): T | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}
