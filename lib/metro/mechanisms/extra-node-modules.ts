// `extraNodeModules`: a fallback that Metro consults when no node_modules has the package.
import { parentOf } from '@/lib/repo/paths';
import { isUnknown } from '@/lib/sandbox/unknown';
import { metroConfigOf } from '../config/metro-config';
import { textOf } from '../config/settings';
import { failedCall } from '../findings/failure';
import { traced, type Context } from '../resolver/context';
import { unknownIn } from '../resolver/resolution';
import { resolvePackage } from '../resolver/resolve-package';
import { pathFrom, splitSpecifier } from '../resolver/specifiers';
import type { Resolution } from '../types';
import type { Match, Mechanism } from './mechanism';

const TITLE = 'extraNodeModules';

export function resolveExtraNodeModule(context: Context, folder: string, specifier: string): Resolution | null {
  if (context.options.extraNodeModules?.size === 0) return null;
  const match = matchFrom(context, folder, specifier);
  return traced(context, TITLE, match?.resolution ?? null, () => {
    const { name, subpath } = splitSpecifier(specifier);
    if (!match?.target || !('path' in match.target)) return `It has no entry for ${name}.`;
    return `Metro sees no file or folder at ${match.target.path}${subpath}.`;
  });
}

function matchFrom(context: Context, folder: string, specifier: string): Match | null {
  const { name, subpath } = splitSpecifier(specifier);
  const entry = entryFor(context, name);
  if (entry === null) return null;
  const file = context.project.setup.configFile;
  if (typeof entry !== 'string') return { resolution: entry, file };
  const doubt = unknownIn(entry, TITLE);
  if (doubt) return { resolution: doubt, file };

  // A relative entry starts at the importer.
  if (!entry.startsWith('/')) context.onImporterRead?.();
  const path = pathFrom(folder, entry).replace(/\/$/, '');
  const resolution = resolvePackage(context, path, pathFrom(folder, entry + subpath), false);
  return { target: { path }, resolution, file };
}

function entryFor({ options: { extraNodeModules }, project }: Context, name: string): string | Resolution | null {
  // An object spread from a package may hold any key.
  if (extraNodeModules) return extraNodeModules.get(name) ?? [...extraNodeModules.keys()].find(isUnknown) ?? null;
  return project.memo(`proxy:${name}`, (current) => {
    const answer = current.callMetroConfig('extraNodeModule', [name]);
    return 'failure' in answer ? failedCall(current, TITLE, answer.failure) : textOf(answer.value) || null;
  });
}

export const extraNodeModules: Mechanism = {
  name: 'extraNodeModules',
  keys: ({ view, root, cli }) => metroConfigOf(view, root, cli).notes.extraKeys,
  match: (context, importer, specifier) => matchFrom(context, parentOf(importer), specifier),
};
