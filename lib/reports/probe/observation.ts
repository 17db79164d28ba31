// What the probe hands to `shimboard measure`, in a temporary file for each process that bundled.

/** Names the folder for those files. Without it the probe does nothing. */
export const PROBE_FOLDER = 'SHIMBOARD_PROBE_FOLDER';

export interface ObservedImport {
  specifier: string;
  /** An index into the bundle's modules; null for an optional import that did not resolve. */
  target: number | null;
  /** The first and last line of the import. */
  lines: [number, number] | null;
}

export interface ObservedModule {
  path: string;
  bytes: number;
  /** Zero when it came from the cache; null when transforms could not be timed. */
  transformMs: number | null;
  imports: ObservedImport[];
}

export interface ObservedBundle {
  platform: string | null;
  dev: boolean | null;
  /** The project root, then the watched folders. */
  folders: string[];
  graphMs: number | null;
  fileMapMs: number | null;
  bytes: number | null;
  /** Null when the graph was never finished. */
  modules: ObservedModule[] | null;
  /** In the order that Metro asks them. Null when they could not be watched. */
  cacheStores: { name: string; lookups: number; hits: number }[] | null;
  unresolved: { specifier: string; importer: string } | null;
}

export interface Observation {
  /** The script and arguments of the process. */
  commandLine: string;
  exitCode: number;
  wallMs: number;
  bundles: ObservedBundle[];
}
