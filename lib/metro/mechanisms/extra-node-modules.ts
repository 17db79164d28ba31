// `extraNodeModules`: a fallback that Metro consults when no node_modules has the package.
import { parentOf } from '@/lib/repo/paths';
import { isUnknown } from '@/lib/sandbox/unknown';
import { metroConfigOf } from '../config/metro-config';
import { textOf } from '../config/settings';
import { failedCall } from '../findings/failure';
import { attempted, type Context } from '../resolver/context';
import { unknownIn, type Outcome } from '../resolver/outcome';
import { resolvePackage } from '../resolver/resolve-package';
import { pathFrom, splitSpecifier } from '../resolver/specifiers';
import type { Aim, Mechanism } from './mechanism';

export function resolveExtraNodeModule(context: Context, folder: string, specifier: string): Outcome | null {
  const aim = aimFrom(context, folder, specifier);
  if (!aim && context.options.extraNodeModules?.size === 0) return null;
  return attempted(context, 'extraNodeModules', aim?.outcome ?? null, () => {
    const { name, subpath } = splitSpecifier(specifier);
    if (!aim?.target || !('path' in aim.target)) return `It has no entry for ${name}.`;
    return `Metro sees no file or folder at ${aim.target.path}${subpath}.`;
  });
}

/** A relative target leads elsewhere from each folder. An alias may bring any key of a table into play. */
export function hasRelativeTarget(context: Context, specifier: string): boolean {
  const targets = context.options.extraNodeModules?.values() ?? [targetOf(context, splitSpecifier(specifier).name)];
  return [...targets].some((target) => typeof target === 'string' && target[0] !== '/' && !isUnknown(target));
}

function aimFrom(context: Context, folder: string, specifier: string): Aim | null {
  const { name, subpath } = splitSpecifier(specifier);
  const target = targetOf(context, name);
  if (target === null) return null;
  const file = context.project.setup.configFile;
  if (typeof target !== 'string') return { outcome: target, file };
  const doubt = unknownIn(target, 'extraNodeModules');
  if (doubt) return { outcome: doubt, file };
  const path = pathFrom(folder, target).replace(/\/$/, '');
  return { target: { path }, outcome: resolvePackage(context, pathFrom(folder, target + subpath)), file };
}

function targetOf({ options: { extraNodeModules }, project }: Context, name: string): string | Outcome | null {
  // An object spread from a package may hold any key.
  if (extraNodeModules) return extraNodeModules.get(name) ?? [...extraNodeModules.keys()].find(isUnknown) ?? null;
  return project.memo(`proxy:${name}`, (current) => {
    const answer = current.sandboxOf(null)?.call('extraNodeModule', [name]) ?? { value: null };
    return 'failure' in answer ? failedCall(current, 'extraNodeModules', answer.failure) : textOf(answer.value) || null;
  });
}

export const extraNodeModules: Mechanism = {
  name: 'extraNodeModules',
  keys: ({ view, root, cli }) => metroConfigOf(view, root, cli).notes.extraKeys,
  aim: (context, importer, specifier) => aimFrom(context, parentOf(importer), specifier),
};
