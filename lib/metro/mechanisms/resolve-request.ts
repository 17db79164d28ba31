// The config's own `resolveRequest`, called in the sandbox with the later steps behind `context.resolveRequest`.
import { fieldsOf } from '@/lib/input/json-values';
import { packageNameOf } from '@/lib/repo/manifest';
import { parentOf } from '@/lib/repo/paths';
import type { Service } from '@/lib/sandbox/host';
import { isOutside, mounted, unmounted } from '@/lib/sandbox/mount';
import { isPackageName, isUnknown } from '@/lib/sandbox/unknown';
import { optionsIn, textOf } from '../config/settings';
import { failedCall } from '../findings/failure';
import { traced, type Context, type RequestCall } from '../resolver/context';
import { EMPTY, fileOf, unknown, unknownIn, UNRESOLVED } from '../resolver/resolution';
import { isPath, pathFrom } from '../resolver/specifiers';
import type { Step } from '../schema';
import type { Resolution } from '../types';
import { targetOf, type Match, type Mechanism } from './mechanism';

const TITLE = 'resolveRequest';

/** A call of `context.resolveRequest`. */
interface Delegation {
  importer: string;
  specifier: string;
  /** It has the importer, specifier and options that the function was given. */
  isUnchanged: boolean;
  resolution: Resolution | null;
}

interface Call extends RequestCall, Pick<Match, 'target' | 'wrapper'> {
  /** The function did more than pass the request on. */
  redirects: boolean;
}

export function callResolveRequest(context: Context, importer: string, specifier: string): RequestCall {
  const { resolution, readsImporter } = call(context, importer, specifier, false);
  return { resolution, readsImporter };
}

/** @param withoutPackage Act as if the package were not installed, to find what the function falls back on. */
function call(context: Context, importer: string, specifier: string, withoutPackage: boolean): Call {
  const { project, resolvers } = context;
  const delegations: Delegation[] = [];
  const delegate: Service = (name, origin, platform, changes, withoutCli) => {
    const request = { importer: unmounted(String(origin)), specifier: String(name) };
    const inner = changedContext(context, platform, changes);
    const isUnchanged =
      request.specifier === specifier && request.importer === importer && inner.options === context.options;
    context.trace?.push(stepFor(importer, specifier, request.specifier, isUnchanged));
    const next = withoutCli ? resolvers.resolveWithMetro : resolvers.resolveWithCli;
    const isWithheld = withoutPackage && isUnchanged;
    const resolution = isWithheld
      ? null
      : (unknownIn(origin, TITLE) ?? next(inner, request.importer, request.specifier));
    delegations.push({ ...request, isUnchanged, resolution });
    return forSandbox(resolution);
  };
  const isFrozen = project.cli !== 'expo';
  const answer = project.callMetroConfig(
    'request',
    [specifier, mounted(importer), context.platform, isFrozen],
    delegate,
  );
  const doubt = delegations.find(({ resolution }) => resolution?.kind === 'unknown')?.resolution;

  if ('failure' in answer) {
    const failure = doubt ?? failedCall(project, TITLE, answer.failure);
    // Paths and their aliases go on resolving, so that the app's own sources can still be walked.
    const isPackage = isPackageName(packageNameOf(specifier));
    const plain = isPackage ? null : resolvers.resolveWithCli(context, importer, specifier);
    return { resolution: plain ?? traced(context, TITLE, failure), readsImporter: false, redirects: false };
  }

  const { type, filePath, readsOrigin, wrapper } = fieldsOf(answer.value);
  const facts = { readsImporter: readsOrigin === true, ...(isPackageName(wrapper) && { wrapper }) };
  if (facts.readsImporter) context.onImporterRead?.();
  const wasReturned = ({ resolution }: Delegation): boolean => {
    const given = forSandbox(resolution);
    return (
      resolution?.kind === 'unknown' ||
      (given !== null && given.type === type && given.filePath === (filePath ?? undefined))
    );
  };
  const source = delegations.find(wasReturned) ?? (type === 'unresolved' ? delegations.at(-1) : undefined);
  if (source) return { ...facts, ...passedOn(source, specifier) };
  if (type === 'unresolved') return { ...facts, resolution: null, redirects: false };

  const path = textOf(filePath);
  const resolution = traced(context, TITLE, ownResolution(context, type, path));
  return { ...facts, resolution, redirects: true, target: path === null ? undefined : targetOf(importer, path) };
}

function changedContext(context: Context, platform: unknown, changes: unknown): Context {
  const changed = optionsIn(fieldsOf(changes), mounted(context.project.root));
  const options = Object.keys(changed).length > 0 ? { ...context.options, ...changed } : context.options;
  return { ...context, options, platform: typeof platform === 'string' ? platform : null };
}

/** In Metro's own shape. Null makes `context.resolveRequest` throw. */
function forSandbox(resolution: Resolution | null): { type: string; filePath?: string } | null {
  const file = fileOf(resolution);
  if (file !== null) return { type: 'sourceFile', filePath: mounted(file) };
  return resolution?.kind === 'empty' ? { type: 'empty' } : null;
}

function passedOn(source: Delegation, specifier: string): Omit<Call, 'readsImporter'> {
  const { importer, resolution } = source;
  if (source.specifier !== specifier)
    return { resolution, redirects: true, target: targetOf(importer, source.specifier) };
  const file = source.isUnchanged ? null : fileOf(resolution);
  return file === null ? { resolution, redirects: false } : { resolution, redirects: true, target: { path: file } };
}

/** Metro takes the function's word for a file, and fails the build later if it cannot read it. */
function ownResolution({ project }: Context, type: unknown, filePath: string | null): Resolution {
  if (type === 'empty') return EMPTY;
  const doubt = unknownIn(type, TITLE) ?? unknownIn(filePath, TITLE);
  if (doubt) return doubt;
  if (!filePath?.startsWith('/')) return UNRESOLVED;
  const path = unmounted(filePath);
  if (isOutside(path)) return unknown('it points outside the repository');
  return project.files.file(path) ?? UNRESOLVED;
}

function stepFor(importer: string, specifier: string, next: string, isUnchanged: boolean): Step {
  if (isUnchanged) return { outcome: 'missed', title: TITLE, detail: `Passes ${specifier} on to Metro as it is.` };
  if (next === specifier) return { outcome: 'rewrote', title: TITLE, detail: 'Passes it on with other settings.' };
  const path = isPath(next) ? pathFrom(parentOf(importer), next) : next;
  const shown = isUnknown(next) ? 'a value from a package' : path;
  return { outcome: 'rewrote', title: TITLE, detail: `Passes on ${shown} in its place.` };
}

export const resolveRequest: Mechanism = {
  name: 'resolveRequest',
  keys: () => [],
  match(context, importer, specifier) {
    const { settings, configFile } = context.project.setup;
    if (!settings.hasResolveRequest) return null;
    const real = call(context, importer, specifier, false);
    const { redirects, target, resolution, wrapper } = real.redirects ? real : call(context, importer, specifier, true);
    return redirects ? { target, resolution, wrapper, file: configFile } : null;
  },
};
