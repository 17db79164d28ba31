// The config's own `resolveRequest`, which runs before all else in Metro.
import { isRecord, packageNameOf } from '@/lib/repo/manifest';
import { childOf, parentOf } from '@/lib/repo/paths';
import { isOutside, mounted, unmounted } from '@/lib/sandbox/mount';
import type { Service } from '@/lib/sandbox/host';
import { isPackageName, isUnknown } from '@/lib/sandbox/unknown';
import { fieldsOf, optionsIn, textOf } from '../config/settings';
import { failedCall } from '../findings/failure';
import { virtualPath } from '../install/virtual-path';
import type { Project } from '../project';
import { resolveWithCli, resolveWithMetro } from '../resolver/chain';
import { attempted, remembered, type Context } from '../resolver/context';
import { BROKEN, EMPTY, unknown, unknownIn, type Outcome } from '../resolver/outcome';
import { isPath, pathFrom } from '../resolver/specifiers';
import type { Aim, Mechanism } from './mechanism';

const TITLE = 'resolveRequest';

export interface Answer {
  outcome: Outcome | null;
  /** Set when the function did not simply pass the request on. */
  rerouted: Pick<Aim, 'target'> | null;
  readsImporter: boolean;
  /** The function, if there is one, handed the request on untouched. */
  isPlain?: boolean;
}

/** For each platform: the specifier that the function passes on, its own result, or null where it does more than that. */
interface Rehearsal {
  ios: unknown;
  android: unknown;
  readsImporter: boolean;
}

export function resolveWithConfig(context: Context, importer: string, specifier: string): Answer {
  if (!context.project.setup.settings.hasResolveRequest) {
    return {
      outcome: resolveWithCli(context, importer, specifier),
      rerouted: null,
      readsImporter: false,
      isPlain: true,
    };
  }
  if (context.trace) return run(context, importer, specifier, false);
  const general = rehearse(context.project, null, specifier);
  const rehearsal = general.readsImporter ? rehearse(context.project, importer, specifier) : general;
  const passed = context.platform === 'ios' ? rehearsal.ios : rehearsal.android;
  if (isRecord(passed)) return { ...ownAnswer(context, importer, passed), readsImporter: general.readsImporter };
  const outcome = typeof passed === 'string' ? resolveWithCli(context, importer, passed) : null;
  // When what it passed on fails, the function may catch that and try something else.
  if (typeof passed === 'string' && (outcome || !context.project.setup.settings.mayCatch)) {
    const rerouted = passed === specifier ? null : targetOf(importer, passed);
    return { outcome, rerouted, readsImporter: general.readsImporter, isPlain: !rerouted && !general.readsImporter };
  }
  const runFrom = (origin: string) =>
    remembered(context, `request:${origin}\0${specifier}`, (current) => run(current, origin, specifier, false));
  const forFolder = general.readsImporter ? null : runFrom(childOf(parentOf(importer), 'index.js'));
  return forFolder?.readsImporter === false ? forFolder : { ...runFrom(importer), readsImporter: true };
}

/** Whether the config, if it has a function at all, leaves this specifier to Metro whoever imports it. */
export function passesThrough(project: Project, specifier: string): boolean {
  const { hasResolveRequest, mayCatch } = project.setup.settings;
  if (!hasResolveRequest) return true;
  const { ios, android, readsImporter } = rehearse(project, null, specifier);
  return ios === specifier && android === specifier && !readsImporter && !mayCatch;
}

function rehearse(project: Project, importer: string | null, specifier: string): Rehearsal {
  return project.memo(`rehearsal:${importer}\0${specifier}`, (current) => {
    const origin = mounted(importer ?? childOf(current.root, 'index.js'));
    const answer = call(current, 'rehearse', [specifier, origin], null);
    const value = 'value' in answer ? answer.value : null;
    if (value === 0) return { ios: specifier, android: specifier, readsImporter: false };
    const [ios, android, readsImporter] = Array.isArray(value) ? (value as unknown[]) : [];
    return { ios, android, readsImporter: readsImporter === true };
  });
}

/** @param withoutPackage Act as if the package were not installed, to find what the function falls back to. */
function run(context: Context, importer: string, specifier: string, withoutPackage: boolean): Answer {
  const { project } = context;
  const passed: { from: string; specifier: string; outcome: Outcome | null; unchanged: boolean }[] = [];
  const delegate: Service = (name, origin, platform, changes, withoutCli) => {
    const [next, from] = [String(name), unmounted(String(origin))];
    const changed = optionsIn(fieldsOf(changes), mounted(project.root));
    const options = Object.keys(changed).length > 0 ? { ...context.options, ...changed } : context.options;
    const inner = { ...context, options, platform: typeof platform === 'string' ? platform : null };
    const unchanged = next === specifier && from === importer && options === context.options;
    context.trace?.push(stepFor(importer, specifier, next, unchanged));
    const resolve = () =>
      withoutCli ? resolveWithMetro(inner, parentOf(from), next) : resolveWithCli(inner, from, next);
    const outcome = withoutPackage && unchanged ? null : (unknownIn(origin, TITLE) ?? resolve());
    passed.push({ from, specifier: next, outcome, unchanged });
    if (outcome?.type === 'file') return { type: 'sourceFile', filePath: mounted(outcome.path) };
    return outcome?.type === 'empty' ? outcome : null;
  };
  const answer = call(
    project,
    'request',
    [specifier, mounted(importer), context.platform, project.cli !== 'expo'],
    delegate,
  );
  if ('failure' in answer) {
    const doubt =
      passed.find((each) => each.outcome?.type === 'unknown')?.outcome ?? failedCall(project, TITLE, answer.failure);
    // Paths and their aliases go on resolving, so that the app's own sources can still be walked.
    const plain = isPackageName(packageNameOf(specifier)) ? null : resolveWithCli(context, importer, specifier);
    return { outcome: plain ?? attempted(context, TITLE, doubt, () => ''), rerouted: null, readsImporter: false };
  }
  const { type, filePath, readsOrigin } = fieldsOf(answer.value);
  const readsImporter = readsOrigin === true;
  const same = ({ outcome }: (typeof passed)[number]) =>
    outcome?.type === 'unknown' ||
    (outcome?.type === 'file' ? mounted(outcome.path) === filePath : outcome?.type === type);
  const source = passed.find(same) ?? (type === 'unresolved' ? passed.at(-1) : undefined);
  if (source) {
    const isRerouted = source.specifier !== specifier || (!source.unchanged && source.outcome?.type === 'file');
    const found =
      source.specifier === specifier && source.outcome?.type === 'file'
        ? mounted(source.outcome.path)
        : source.specifier;
    return { outcome: source.outcome, rerouted: isRerouted ? targetOf(source.from, found) : null, readsImporter };
  }
  if (type === 'unresolved') return { outcome: null, rerouted: null, readsImporter };
  return { ...ownAnswer(context, importer, { type, filePath }), readsImporter };
}

function ownAnswer(
  context: Context,
  importer: string,
  { type, filePath }: Record<string, unknown>,
): Omit<Answer, 'readsImporter'> {
  const path = textOf(filePath);
  const outcome = attempted(context, TITLE, outcomeOf(context.project, type, path), () => '');
  return { outcome, rerouted: path === null ? {} : targetOf(importer, path) };
}

function stepFor(
  importer: string,
  specifier: string,
  next: string,
  unchanged: boolean,
): NonNullable<Context['trace']>[number] {
  if (unchanged) return { outcome: 'missed', title: TITLE, detail: `Passes ${specifier} on to Metro as it is.` };
  const shown = isUnknown(next) ? 'a value from a package' : isPath(next) ? pathFrom(parentOf(importer), next) : next;
  const detail = next === specifier ? 'Passes it on with other settings.' : `Passes on ${shown} in its place.`;
  return { outcome: 'rewrote', title: TITLE, detail };
}

/** Metro takes the function's word for a file, and fails the build later when it cannot read it. */
function outcomeOf({ files }: Project, type: unknown, filePath: string | null): Outcome {
  if (type === 'empty') return EMPTY;
  const doubt = unknownIn(type, TITLE) ?? unknownIn(filePath, TITLE);
  if (doubt || !filePath?.startsWith('/')) return doubt ?? BROKEN;
  const path = unmounted(filePath);
  return isOutside(path) ? unknown('it points outside the repository') : (files.file(path) ?? BROKEN);
}

export function targetOf(importer: string, specifier: string): Pick<Aim, 'target'> {
  if (isUnknown(specifier)) return {};
  return { target: isPath(specifier) ? { path: pathFrom(parentOf(importer), specifier) } : { specifier } };
}

function call(
  project: Project,
  operation: string,
  args: [specifier: string, ...rest: unknown[]],
  delegate: Service | null,
) {
  const sandbox = project.sandboxOf(null);
  if (!sandbox) return { value: null };
  if (delegate) sandbox.services.set('delegate', delegate);
  sandbox.services.set('sees', (absolute) => {
    const path = unmounted(String(absolute));
    const virtual = virtualPath(project.view, path);
    const isFolder = virtual?.opaque
      ? virtual.opaque === virtual.path
      : project.view.kind(virtual?.path ?? path) === 'directory';
    return isFolder ? 'directory' : project.files.file(path) && 'file';
  });
  return sandbox.call(operation, args, project.needsWatching(args[0]));
}

export const resolveRequest: Mechanism = {
  name: TITLE,
  keys: () => [],
  aim(context, importer, specifier) {
    if (passesThrough(context.project, specifier)) return null;
    const real = resolveWithConfig(context, importer, specifier);
    const { rerouted, outcome } = real.rerouted ? real : run(context, importer, specifier, true);
    return rerouted && { ...rerouted, outcome, file: context.project.setup.configFile };
  },
};
