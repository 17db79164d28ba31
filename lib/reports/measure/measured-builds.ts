import { dirname, isAbsolute } from 'node:path';
import { readCommandLine } from '../command-line';
import type { Observation, ObservedBundle } from '../probe/observation';
import { newBuild, type Build, type BuildDraft } from '../schema';
import { commonFolder, weigh } from '../weights';
import { landingsOf } from './landings';
import { placesOf, repositoryPath } from './places';
import type { ProbedRun } from './run-probed';

/** A build is warm when at least this share of its modules came from a cache. */
const WARM_FROM = 0.5;

/** A build for each bundle that the probe saw. `root` is the top of the checkout, if there is one. */
export function measuredBuilds({ observations }: ProbedRun, root: string | null): Build[] {
  return observations.flatMap((observation) =>
    observation.bundles.map((bundle) => newBuild(draftOf(observation, bundle, root ?? rootOf(bundle)))),
  );
}

/** All that is known of a command in which the probe found no Metro. */
export function wallTimeBuild({ code, wallMs }: ProbedRun, command: string[]): Build {
  const facts = readCommandLine(command.join(' '));
  return newBuild({ ...facts, source: 'measure', timer: 'command', ok: code === 0, durationMs: Math.round(wallMs) });
}

/** From SDK 56 on Metro bundles files that it does not watch, so the app's own modules count too. */
function rootOf({ folders, modules }: ObservedBundle): string {
  const ownFiles = (modules ?? [])
    .map(({ path }) => path)
    .filter((path) => isAbsolute(path) && !path.includes('node_modules'));
  const all = [...folders, ...ownFiles.map((path) => dirname(path))];
  return commonFolder(all.map((folder) => folder.replaceAll('\\', '/'))) || '/';
}

function draftOf(
  { commandLine, exitCode, wallMs, bundles }: Observation,
  bundle: ObservedBundle,
  root: string,
): BuildDraft {
  const { command, app } = readCommandLine(commandLine);
  const { platform, dev, bytes, unresolved } = bundle;
  const modules = bundle.modules ?? [];
  const places = placesOf(modules, root);
  const weights = weigh(modules.map(({ bytes, transformMs }, index) => ({ ...places[index]!, bytes, transformMs })));
  const holdsExpo = weights.packages.some(({ name }) => name === 'expo');
  const rounded = (ms: number | null) => (ms === null ? null : Math.round(ms));
  return {
    source: 'measure',
    app: app ?? (bundle.modules && (holdsExpo ? 'expo' : 'legacy')),
    command,
    platform,
    dev,
    timer: bundles.length > 1 ? 'bundler-shared' : 'bundler',
    ok: exitCode === 0 && bundle.modules !== null,
    durationMs: Math.round(wallMs),
    graphMs: rounded(bundle.graphMs),
    fileMapMs: rounded(bundle.fileMapMs),
    modules: bundle.modules?.length,
    bytes,
    unresolved: unresolved && { specifier: unresolved.specifier, importer: repositoryPath(root, unresolved.importer) },
    ...cacheOf(bundle),
    ...weights,
    imports: landingsOf(modules, places),
  };
}

function cacheOf({ cacheStores: stores }: ObservedBundle): Pick<BuildDraft, 'cache' | 'hitRate' | 'cacheStores'> {
  if (stores?.length === 0) return { cache: 'cold', hitRate: 0 };
  // Every key is put to the first store, and only its misses to the next.
  const lookups = stores?.[0]?.lookups;
  if (!stores || !lookups) return { cache: 'unknown' };
  const hitRate = Math.min(1, stores.reduce((sum, store) => sum + store.hits, 0) / lookups);
  const cacheStores = stores.map((store) => ({ ...store, name: store.name.slice(0, 100) || 'Custom' }));
  return { cache: hitRate >= WARM_FROM ? 'warm' : 'cold', hitRate: Number(hitRate.toFixed(4)), cacheStores };
}
