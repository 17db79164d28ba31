// One real call of the config's `resolveRequest`, with Metro's steps behind `context.resolveRequest`.
import { fieldsOf } from '@/lib/input/json-values';
import { virtualPath } from '@/lib/install/virtual-path';
import { packageNameOf } from '@/lib/repo/manifest';
import { parentOf } from '@/lib/repo/paths';
import type { Service } from '@/lib/sandbox/host';
import { isOutside, mounted, unmounted } from '@/lib/sandbox/mount';
import type { Answer as SandboxAnswer } from '@/lib/sandbox/sandbox';
import { isPackageName, isUnknown } from '@/lib/sandbox/unknown';
import { optionsIn, textOf } from '../config/settings';
import { failedCall } from '../findings/failure';
import type { Project } from '../project';
import { resolveWithCli, resolveWithMetro } from '../resolver/chain';
import { attempted, type Context } from '../resolver/context';
import { BROKEN, EMPTY, unknown, unknownIn, type Outcome } from '../resolver/outcome';
import { isPath, pathFrom } from '../resolver/specifiers';
import type { Step } from '../schema';
import type { Aim } from './mechanism';

const TITLE = 'resolveRequest';

export interface Answer {
  outcome: Outcome | null;
  /** Set when the function did not simply pass the request on. */
  rerouted: Pick<Aim, 'target'> | null;
  readsImporter: boolean;
  /** The function, if there is one, handed the request on untouched. */
  isPlain?: boolean;
}

/** @param withoutPackage Act as if the package were not installed, to find what the function falls back to. */
export function runRequest(context: Context, importer: string, specifier: string, withoutPackage: boolean): Answer {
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
  const answer = callConfig(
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

export function ownAnswer(
  context: Context,
  importer: string,
  { type, filePath }: Record<string, unknown>,
): Omit<Answer, 'readsImporter'> {
  const path = textOf(filePath);
  const outcome = attempted(context, TITLE, outcomeOf(context.project, type, path), () => '');
  return { outcome, rerouted: path === null ? {} : targetOf(importer, path) };
}

function stepFor(importer: string, specifier: string, next: string, unchanged: boolean): Step {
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

export function callConfig(
  project: Project,
  operation: string,
  args: unknown[],
  delegate: Service | null,
): SandboxAnswer {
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
  return sandbox.call(operation, args);
}
