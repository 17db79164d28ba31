// Shares work between imports. It changes no answer, which tests/metro/cache.test.ts holds it to.
import { listOf } from '@/lib/input/json-values';
import { childOf, parentOf } from '@/lib/repo/paths';
import { mounted } from '@/lib/sandbox/mount';
import { isUnknown } from '@/lib/sandbox/unknown';
import { lookupStart } from '../mechanisms/node-modules';
import type { Project } from '../project';
import type { Resolution } from '../types';
import { contextOf, forWholePackage, type Context, type RequestCall, type Resolvers } from './context';
import { UNCACHED } from './resolve';
import { isPath, pathFrom } from './specifiers';

export const CACHED: Resolvers = { ...UNCACHED, callResolveRequest, resolveWithCli };

function memo<T>({ project, platform }: Context, key: string, compute: (context: Context) => T): T {
  return project.memo(`${platform}:${key}`, (current) => compute(contextOf(current, platform, CACHED)));
}

/** A path leads to the same file however it is spelled, and a name to the same package from all of one package. */
function resolveWithCli(context: Context, importer: string, specifier: string): Resolution | null {
  const resolveFrom = (from: string) => (each: Context) => UNCACHED.resolveWithCli(each, from, specifier);
  const { view, setup } = context.project;
  if (context.options !== setup.settings || isUnknown(specifier)) return resolveFrom(importer)(context);

  const folder = parentOf(importer);
  if (isPath(specifier)) return memo(context, `path:${pathFrom(folder, specifier)}`, resolveFrom(importer));

  const start = lookupStart(view, folder);
  const shared = memo(context, `name:${start}\0${specifier}`, (current) =>
    forWholePackage(current, resolveFrom(childOf(start, 'index.js'))),
  );
  return shared === undefined ? resolveFrom(importer)(context) : shared;
}

/** Most calls only pass a specifier on. A dry run shows that once for all importers. */
function callResolveRequest(context: Context, importer: string, specifier: string): RequestCall {
  const { project, platform } = context;
  const general = dryRun(project, childOf(project.root, 'index.js'), specifier);
  const { readsImporter } = general;
  const run = readsImporter ? dryRun(project, importer, specifier) : general;
  const passedOn = platform === 'ios' ? run.ios : run.android;
  const resolution = typeof passedOn === 'string' ? resolveWithCli(context, importer, passedOn) : null;
  if (resolution && resolution.kind !== 'unresolved') return { resolution, readsImporter };

  // It does more than that, or it could catch the failure and try something else.
  return memo(context, `request:${importer}\0${specifier}`, (current) =>
    UNCACHED.callResolveRequest(current, importer, specifier),
  );
}

/** For each platform, the specifier that the function passes on, if that is all that it does. */
interface DryRun {
  ios: unknown;
  android: unknown;
  readsImporter: boolean;
}

function dryRun(project: Project, importer: string, specifier: string): DryRun {
  return project.memo(`dry-run:${importer}\0${specifier}`, (current) => {
    const answer = current.callMetroConfig('dryRun', [specifier, mounted(importer)]);
    const [ios, android, readsImporter] = listOf('value' in answer ? answer.value : null);
    return { ios, android, readsImporter: readsImporter === true };
  });
}
