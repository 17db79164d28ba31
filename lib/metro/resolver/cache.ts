// Shares work between imports. It changes no answer, which tests/metro/cache.test.ts holds it to.
import { listOf } from '@/lib/input/json-values';
import { childOf, parentOf } from '@/lib/repo/paths';
import { mounted } from '@/lib/sandbox/mount';
import { isUnknown } from '@/lib/sandbox/unknown';
import { lookupStart } from '../mechanisms/node-modules';
import type { Family } from '../project';
import type { Resolution } from '../types';
import { contextOf, forWholePackage, type Context, type RequestCall, type Resolvers } from './context';
import { UNCACHED } from './resolve';
import { isPath, pathFrom } from './specifiers';

export const CACHED: Resolvers = { ...UNCACHED, callResolveRequest, resolveWithCli };

/** A path leads to the same file however it is spelled, and a name to the same package from all of one package. */
function resolveWithCli(context: Context, importer: string, specifier: string): Resolution | null {
  const { project, platform, options } = context;
  const isUsual = options === project.setup.settings && (platform === 'ios' || platform === 'android');
  if (!isUsual || isUnknown(specifier)) return UNCACHED.resolveWithCli(context, importer, specifier);

  const folder = parentOf(importer);
  if (isPath(specifier)) return project.cached(PATHS, platform, pathFrom(folder, specifier));
  const shared = project.cached(NAMES[platform], lookupStart(project.view, folder), specifier);
  return shared === undefined ? UNCACHED.resolveWithCli(context, importer, specifier) : shared;
}

const PATHS: Family<Resolution | null> = {
  name: 'path',
  compute: (project, platform, path) =>
    UNCACHED.resolveWithCli(contextOf(project, platform, CACHED), 'index.js', `./${path}`),
};

const namesOn = (platform: string): Family<Resolution | null | undefined> => ({
  name: `name:${platform}`,
  compute: (project, folder, specifier) =>
    forWholePackage(contextOf(project, platform, CACHED), (context) =>
      UNCACHED.resolveWithCli(context, childOf(folder, 'index.js'), specifier),
    ),
});
const NAMES = { ios: namesOn('ios'), android: namesOn('android') };

/** Most calls only pass a specifier on. A dry run shows that once for all importers. */
function callResolveRequest(context: Context, importer: string, specifier: string): RequestCall {
  const { project, platform } = context;
  const general = project.cached(DRY_RUNS, ANY_IMPORTER, specifier);
  const { readsImporter } = general;
  const run = readsImporter ? project.cached(DRY_RUNS, importer, specifier) : general;
  const passedOn = platform === 'ios' ? run.ios : run.android;
  const resolution = typeof passedOn === 'string' ? resolveWithCli(context, importer, passedOn) : null;
  if (resolution && resolution.kind !== 'unresolved') return { resolution, readsImporter };

  // It does more than that, or it could catch the failure and try something else.
  return project.memo(`request:${platform}:${importer}\0${specifier}`, (current) =>
    UNCACHED.callResolveRequest(contextOf(current, platform, CACHED), importer, specifier),
  );
}

const ANY_IMPORTER = 'index.js';

/** For each platform, the specifier that the function passes on, if that is all that it does. */
const DRY_RUNS: Family<{ ios: unknown; android: unknown; readsImporter: boolean }> = {
  name: 'dry-run',
  compute(project, importer, specifier) {
    const answer = project.callMetroConfig('dryRun', [specifier, mounted(importer)]);
    const value = 'value' in answer ? answer.value : null;
    if (value === true) return { ios: specifier, android: specifier, readsImporter: false };
    const [ios, android, readsImporter] = listOf(value);
    return { ios, android, readsImporter: readsImporter === true };
  },
};
