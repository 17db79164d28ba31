import { tallyCache } from './cache-tally';
import {
  targetOf,
  type IncrementalBundler,
  type MetroGraph,
  type MetroModule,
  type TransformOptions,
} from './metro-internals';
import type { ObservedBundle, ObservedModule } from './observation';
import { transformTime } from './transform-times';
import { watch } from './watch';

interface Recording {
  bundle: ObservedBundle;
  tally: ReturnType<typeof tallyCache>;
  modules?: MetroModule[];
}

type Serialized = string | { code?: string; artifacts?: { type: string; source: string | Uint8Array }[] };

const recordings = new Map<string, Recording>();
const tallies = new WeakMap<IncrementalBundler, Recording['tally']>();
const fileMap = { ms: null as number | null, readyAt: 0 };

const keyOf = (options: TransformOptions): string => `${targetOf(options)}:${options.dev}`;

export function recordFileMap(prototype: unknown): void {
  watch(prototype, 'build', () => {
    const start = performance.now();
    return {
      done() {
        fileMap.readyAt = performance.now();
        fileMap.ms ??= fileMap.readyAt - start;
      },
    };
  });
}

export function recordGraphs(prototype: unknown, onFirst: () => void): void {
  watch(prototype, 'buildGraphForEntries', (bundler: IncrementalBundler, _: string[], options: TransformOptions) => {
    if (recordings.has(keyOf(options))) return;
    if (recordings.size === 0) onFirst();
    const recording = begin(bundler, options);
    const start = performance.now();
    return {
      done(graph: MetroGraph) {
        recording.bundle.graphMs = performance.now() - Math.max(start, fileMap.readyAt);
        recording.modules = [...graph.dependencies.values()];
      },
      failed(error) {
        const { targetModuleName: specifier, originModulePath: importer } = error as Record<string, unknown>;
        if (typeof specifier === 'string' && typeof importer === 'string')
          recording.bundle.unresolved = { specifier, importer };
      },
    };
  });
}

/** React Native CLI and `metro build` serialise here. */
export function recordServer(prototype: unknown): void {
  watch(prototype, 'build', (_: unknown, options: TransformOptions) => sized(options));
}

function begin(bundler: IncrementalBundler, options: TransformOptions): Recording {
  const { projectRoot, watchFolders, serializer } = bundler._config;
  let tally = tallies.get(bundler);
  if (!tally) {
    tally = tallyCache(bundler);
    tallies.set(bundler, tally);
    // Expo calls its serialiser itself.
    watch(serializer, 'customSerializer', (_: unknown, _entry: string, _prepend: unknown, graph: MetroGraph) =>
      sized(graph.transformOptions),
    );
  }
  const unknown = { graphMs: null, fileMapMs: null, bytes: null, modules: null, cacheStores: null, unresolved: null };
  const bundle = {
    platform: targetOf(options),
    dev: options.dev ?? null,
    folders: [projectRoot, ...watchFolders],
    ...unknown,
  };
  const recording = { bundle, tally };
  recordings.set(keyOf(options), recording);
  return recording;
}

function sized(options: TransformOptions): { done(output: Serialized): void } {
  return {
    done(output) {
      const recording = recordings.get(keyOf(options));
      if (recording) recording.bundle.bytes ??= bytesOf(output);
    },
  };
}

function bytesOf(output: Serialized): number | null {
  if (typeof output === 'string')
    return output.startsWith('{"artifacts"') ? bytesOf(JSON.parse(output)) : Buffer.byteLength(output);
  const scripts = output.artifacts?.filter(({ type }) => type === 'js');
  if (scripts) return scripts.reduce((sum, { source }) => sum + Buffer.byteLength(source), 0);
  return output.code === undefined ? null : Buffer.byteLength(output.code);
}

export function observedBundles(): ObservedBundle[] {
  return [...recordings.values()].map(({ bundle, tally, modules }) => ({
    ...bundle,
    fileMapMs: fileMap.ms,
    cacheStores: tally(bundle.platform),
    modules: modules ? describe(modules, bundle.platform) : null,
  }));
}

function describe(modules: MetroModule[], target: string | null): ObservedModule[] {
  const indexes = new Map(modules.map(({ path }, index) => [path, index]));
  return modules.map(({ path, output = [], dependencies = new Map() as NonNullable<MetroModule['dependencies']> }) => ({
    path,
    bytes: output.reduce((sum, { data }) => sum + Buffer.byteLength(data?.code ?? ''), 0),
    transformMs: transformTime(target, path),
    imports: [...dependencies.values()].map(({ absolutePath, data }) => {
      const place = data.data?.locs?.[0];
      return {
        specifier: data.name,
        target: indexes.get(absolutePath ?? '') ?? null,
        lines: place ? [place.start.line, place.end.line] : null,
      };
    }),
  }));
}
