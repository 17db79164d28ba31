// Dependencies that install something else under a package's name: an npm: alias, a path or a workspace.
import { isLeftToLockfile } from '@/lib/install/install';
import { nearestCopy, realNameOf } from '@/lib/install/installed';
import { placementOf } from '@/lib/install/placement';
import { readManifest } from '@/lib/repo/manifest';
import { childOf, inNodeModules } from '@/lib/repo/paths';
import type { Context } from '../resolver/context';
import { resolvePackage } from '../resolver/resolve-package';
import { pathFrom, splitSpecifier } from '../resolver/specifiers';
import type { Aim, Mechanism } from './mechanism';

/** Only the app's own install counts: an alias in the legacy app's is the old package under another name. */
function aim(context: Context, specifier: string, wantsLink: boolean): Aim | null {
  const { view, root } = context.project;
  const { name } = splitSpecifier(specifier);
  const copy = isLeftToLockfile(view, root, name) ? null : nearestCopy(view, root, name);
  if (!copy || inNodeModules(copy.path) === wantsLink) return null;
  const placement = placementOf(view, copy.holder, name);
  const realName = placement?.name ?? realNameOf(view, copy.path) ?? name;
  if (!wantsLink && realName === name) return null;
  const declaredBy = readManifest(view, root)?.installs[name] === undefined ? (placement?.declaredBy ?? root) : root;
  return {
    target: wantsLink ? { path: copy.path } : { specifier: realName },
    outcome: resolvePackage(context, pathFrom(childOf(copy.holder, 'node_modules'), specifier)),
    file: childOf(declaredBy, 'package.json'),
  };
}

const keysBy =
  (range: RegExp): Mechanism['keys'] =>
  ({ view, root }) =>
    Object.entries(readManifest(view, root)?.installs ?? {}).flatMap(([name, given]) =>
      range.test(given) ? name : [],
    );

export const npmAlias: Mechanism = {
  name: 'npm-alias',
  keys: keysBy(/^npm:/),
  aim: (context, _, specifier) => aim(context, specifier, false),
};

export const linkedDependency: Mechanism = {
  name: 'package-field',
  keys: keysBy(/^(?:file:|link:|portal:|workspace:|\.)/),
  aim: (context, _, specifier) => aim(context, specifier, true),
};
