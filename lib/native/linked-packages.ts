// The packages that an app's native projects link by path.
import { childOf, extensionOf, isInside, joinPath, nameOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { withoutComments } from './sources/code-text';

export interface Evidence {
  file: string;
  what: string;
}

interface Linker {
  what: string;
  files(view: RepoView): readonly string[];
  /** The parts of the file that link code. These files also name packages that only hold build scripts or fonts. */
  links(text: string): string[];
}

const all = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];

const LINKERS: Linker[] = [
  {
    what: 'installed as a pod',
    files: (view) => view.filesNamed('Podfile.lock'),
    links: (text) => all(text, /^[ \t]+:(?:path|podspec):.*/gm),
  },
  {
    what: 'declared as a pod',
    files: (view) => view.filesNamed('Podfile'),
    links: (text) => all(text.replace(/(^|[ \t])#(?!\{).*/gm, ''), /^[ \t]*pod\b(?:.*,[ \t]*\n)*.*/gm),
  },
  {
    what: 'included as a Gradle project',
    files: (view) => [...view.filesNamed('settings.gradle'), ...view.filesNamed('settings.gradle.kts')],
    links: (text) => all(withoutComments(text), /\.projectDir\s*=\s*(?:.*[,(][ \t]*\n)*.*/g),
  },
  {
    what: 'linked in the Xcode project',
    files: (view) => view.filesNamed('project.pbxproj'),
    links: (text) =>
      all(text, /\bpath = "?[^";\n]*/g).filter((path) =>
        /^\.(xcodeproj|(xc)?framework|a|mm?|swift)$/.test(extensionOf(path)),
      ),
  },
];

// pnpm's real paths hold node_modules twice, and the first is followed by ".pnpm".
const PACKAGE_IN_PATH = /node_modules\/((?:@[\w.-]+\/)?\w[\w.-]*)/g;

export function linkedPackages(view: RepoView, appRoot: string): ReadonlyMap<string, Evidence> {
  const compute = (): Map<string, Evidence> => {
    const linked = new Map<string, Evidence>();
    for (const { what, files, links } of LINKERS) {
      for (const file of files(view).filter((path) => isProjectFile(appRoot, path))) {
        const names = view.derive(`native-links:${nameOf(file)}`, file, (text) => packagesIn(links(text)));
        for (const name of names ?? []) if (!linked.has(name)) linked.set(name, { file, what });
      }
    }
    return linked;
  };
  return view.memo(`native:linked:${appRoot}`, compute, { byValue: true });
}

/** Whether `file` defines the app's own project, not one of a vendored library or of CocoaPods. */
export function isProjectFile(appRoot: string, file: string): boolean {
  const holder = joinPath(file, nameOf(file) === 'project.pbxproj' ? '../..' : '..');
  if (file.includes('/Pods/')) return false;
  return holder === appRoot || ['ios', 'android'].some((folder) => isInside(childOf(appRoot, folder), holder));
}

function packagesIn(links: string[]): string[] {
  const names = links.flatMap((link) => [...link.matchAll(PACKAGE_IN_PATH)].at(-1)?.[1] ?? []);
  return [...new Set(names)];
}
