// The private parts of Metro that the probe reads. Any of them may be gone in another version.

export interface TransformOptions {
  platform?: string | null;
  dev?: boolean;
  customTransformOptions?: { environment?: string; dom?: string };
}

export interface MetroModule {
  path: string;
  output?: { data?: { code?: string } }[];
  dependencies?: Map<string, MetroDependency>;
}

export interface MetroDependency {
  absolutePath?: string | null;
  data: { name: string; data?: { locs?: { start: { line: number }; end: { line: number } }[] } };
}

export interface MetroGraph {
  dependencies: Map<string, MetroModule>;
  transformOptions: TransformOptions;
}

export interface CacheStore {
  name?: string;
  get(key: Buffer): unknown;
}

export interface IncrementalBundler {
  _config: {
    projectRoot: string;
    watchFolders: string[];
    cacheStores: CacheStore[];
    serializer: { customSerializer?: unknown };
  };
  getBundler(): object;
}

export interface WorkerFarm {
  _config: { projectRoot: string };
  /** With one worker Metro transforms in its own process, and there is no `end`. */
  _worker: { transform: unknown; end?(): unknown };
}

/** Names the bundle that work with these options is for. Expo's server and DOM bundles borrow an app's platform. */
export function targetOf({ platform, customTransformOptions: custom }: TransformOptions): string | null {
  if (custom?.dom) return 'dom';
  return custom?.environment && custom.environment !== 'client' ? 'server' : (platform ?? null);
}
