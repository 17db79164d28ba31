import picomatch from 'picomatch';
import { readManifest } from '@/lib/repo/manifest';
import { parentOf, ROOT } from '@/lib/repo/paths';
import { isSource, SOURCE_EXTENSIONS } from '@/lib/source/parse';
import { looksNonProduction } from '@/lib/source/roles';
import type { Analysis } from '../analysis';
import { configOf } from '../config';

/** The source files of the layout's folders that look like app code, whether or not an entry point reaches them. */
export function appFiles(analysis: Analysis): readonly string[] {
  const { view } = analysis;
  return view.memo('app-files', () => {
    const isAppFile = appFileTest(analysis);
    return SOURCE_EXTENSIONS.flatMap((extension) => view.filesWithExtension(extension).filter(isAppFile));
  });
}

/** The test behind `appFiles`. It also answers for a path that does not exist yet. */
export function appFileTest(analysis: Analysis): (path: string) => boolean {
  const { view } = analysis;
  return view.memo('app-file-test', () => {
    const { legacy, expo, shared } = analysis.layout;
    const roots = new Set([legacy, expo, ...shared]);
    const projects = projectFolders(analysis);
    const excluded = exclusionTest(analysis);
    const rootOf = (folder: string): string | null => {
      if (roots.has(folder)) return folder;
      return folder === ROOT || projects.has(folder) ? null : rootOf(parentOf(folder));
    };
    const answers = new Map<string, boolean>();
    return (path) => {
      let answer = answers.get(path);
      if (answer === undefined) {
        const root = isSource(path) ? rootOf(parentOf(path)) : null;
        answer =
          root !== null && !looksNonProduction(root === ROOT ? path : path.slice(root.length + 1)) && !excluded(path);
        answers.set(path, answer);
      }
      return answer;
    };
  });
}

/** Whether the config's `exclude` names a path. */
export function exclusionTest({ view }: Analysis): (path: string) => boolean {
  return picomatch(configOf(view).exclude ?? [], { dot: true });
}

/** Folders with dependencies of their own. Inside an app they are something else: an example, a web site, a tool. */
function projectFolders({ view }: Analysis): ReadonlySet<string> {
  const find = (): Set<string> => {
    const folders = view.filesNamed('package.json').map(parentOf);
    return new Set(folders.filter((folder) => Object.keys(readManifest(view, folder)?.installs ?? {}).length > 0));
  };
  return view.memo('project-folders', find, { byValue: true });
}
