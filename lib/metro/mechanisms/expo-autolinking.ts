// `autolinkingModuleResolution`: whoever imports React or an autolinked module gets the Expo app's copy.
import { sameValue } from '@/lib/repo/same-value';
import { isAutolinked, linkedCopy } from '../autolinking';
import { traced, type Context } from '../resolver/context';
import { unknown } from '../resolver/resolution';
import { splitSpecifier } from '../resolver/specifiers';
import type { Resolution } from '../types';

const TITLE = 'autolinkingModuleResolution';

export function resolveAutolinked(context: Context, importer: string, specifier: string): Resolution | null {
  const { project, options, resolvers } = context;
  if (!project.setup.resolvesLinkedCopies) return null;
  const { name } = splitSpecifier(specifier);
  const copy = linkedCopy(project, name);
  const isLinked = copy !== null && isAutolinked(project, name, copy);
  if (copy === null || isLinked === false) return null;

  // Expo CLI passes the package's folder as the importer.
  const untraced = { ...context, trace: undefined };
  const withoutPaths = { ...untraced, options: { ...options, nodeModulesPaths: [] } };
  const resolution = resolvers.resolveWithMetro(withoutPaths, copy, specifier);
  if (!resolution) return null;
  if (isLinked) return traced(context, TITLE, resolution);

  if (sameValue(resolution, resolvers.resolveWithMetro(untraced, importer, specifier))) return null;
  return traced(context, TITLE, unknown(`it depends on whether ${name}, which is not installed, has native code`));
}
