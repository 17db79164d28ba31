// Dependencies that install something else under a package's name: an npm: alias, a path or a workspace.
import { nearestCopy, realNameOf } from '@/lib/install/installed';
import { placementOf } from '@/lib/install/placement';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, inNodeModules } from '@/lib/repo/paths';
import type { Project } from '../project';
import type { Context } from '../resolver/context';
import { resolveInModules } from '../resolver/resolve-package';
import { splitSpecifier } from '../resolver/specifiers';
import type { Match, Mechanism } from './mechanism';

/** Only the app's own install counts: an alias in the legacy app's is the old package under another name. */
function match(context: Context, specifier: string, wantsLink: boolean): Match | null {
  const { view, root } = context.project;
  const { name } = splitSpecifier(specifier);
  const copy = nearestCopy(view, root, name);
  if (!copy || inNodeModules(copy.path) === wantsLink) return null;
  const placement = placementOf(view, copy.holder, name);
  const realName = placement?.name ?? realNameOf(view, copy.path) ?? name;
  if (!wantsLink && realName === name) return null;
  const declaredBy = readManifest(view, root)?.installs[name] === undefined ? (placement?.declaredBy ?? root) : root;
  return {
    target: wantsLink ? { path: copy.path } : { specifier: realName },
    resolution: resolveInModules(context, childOf(copy.holder, 'node_modules'), specifier),
    file: childOf(declaredBy, 'package.json'),
  };
}

function namesWithRange({ view, root }: Project, protocol: RegExp): string[] {
  const ranges = Object.entries(readManifest(view, root)?.installs ?? {});
  return ranges.filter(([, range]) => protocol.test(range)).map(([name]) => name);
}

export const npmAlias: Mechanism = {
  name: 'npm-alias',
  keys: (project) => namesWithRange(project, /^npm:/),
  match: (context, _, specifier) => match(context, specifier, false),
};

export const linkedDependency: Mechanism = {
  name: 'package-field',
  keys: (project) => namesWithRange(project, /^(?:file:|link:|portal:|workspace:|\.)/),
  match: (context, _, specifier) => match(context, specifier, true),
};
