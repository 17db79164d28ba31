import { buildSourcesOf } from '@/lib/install/build-sources';
import { childOf, inNodeModules, isInside } from '@/lib/repo/paths';
import type { Context } from './resolver/context';
import type { Outcome } from './resolver/outcome';

/**
 * The source that stands in for `path`, a file that the package in `folder` has yet to build.
 * @param find Metro's search for a path with no extension.
 */
export function resolveUnbuilt(
  { project }: Context,
  folder: string,
  path: string,
  find: (path: string) => Outcome | null,
): Outcome | null {
  const real = project.view.realPath(folder) ?? folder;
  if (inNodeModules(real) || real === project.root || !isInside(folder, path)) return null;
  for (const source of buildSourcesOf(project.view, folder, path)) {
    const outcome = find(source) ?? find(childOf(source, 'index'));
    if (outcome?.type !== 'file') continue;
    project.report({
      code: 'package-unbuilt',
      severity: 'info',
      message: `The package in ${real} has not been built, so the source that it is built from was followed instead.`,
      file: childOf(real, 'package.json'),
      fix: 'To see exactly what Metro gets, scan a working tree after building it.',
    });
    return outcome;
  }
  return null;
}
