// What an app's own files show about whether autolinking alone links a package.
import { childOf, isInside } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { PLATFORMS } from '@/lib/status/status';
import { isProjectFile } from './linked-packages';
import { localPackageFolder } from './local-packages';
import { stemOfModule, stemOfPackage } from './module-names';
import { isNativeSource } from './modules';
import { withoutComments } from './sources/code-text';

const BUILD_FILES = ['Podfile', 'settings.gradle', 'settings.gradle.kts', 'build.gradle', 'build.gradle.kts'];
const SOURCE_EXTENSIONS = ['.h', '.m', '.mm', '.swift', '.java', '.kt'];
const IMPORT_LINE = /^[ \t]*[#@]?import\b.*/gm;
const PACKAGE_PATH = /node_modules\/((?:@[\w.-]+\/)?\w[\w.-]*)|project\(\s*['"]:([\w.-]+)/g;
const AUTOLINKED_POD = /^ {2}- "?([\w.+-]+)\S* \(from `[^`]*node_modules\/((?:@[\w.-]+\/)?\w[\w.-]*)/gm;

/** A package of the repository, outside ios/ and android/, with the podspec or Gradle project that autolinking looks for. */
export function isLinkableLocalPackage(view: RepoView, appRoot: string, name: string): boolean {
  const folder = localPackageFolder(view, appRoot, name);
  if (folder === null || PLATFORMS.some((platform) => isInside(childOf(appRoot, platform), folder))) return false;
  const isLinkable = (file: string): boolean => /\.podspec$|^expo-module\.config\.json$/.test(file);
  const hasGradle = view.list(childOf(folder, 'android')).some((file) => /^build\.gradle(?:\.kts)?$/.test(file));
  return hasGradle || [folder, childOf(folder, 'ios')].some((place) => view.list(place).some(isLinkable));
}

/** The first of the app's native files that links, configures or imports the package by hand. */
export function nativeFileNaming(view: RepoView, appRoot: string, name: string): string | null {
  return nativeFilesNaming(view, appRoot, name)[0] ?? null;
}

export function nativeFilesNaming(view: RepoView, appRoot: string, name: string): string[] {
  const gradleProject = name.replace('@', '').replace('/', '_');
  const stems = [stemOfPackage(name), ...podsOf(view, appRoot, name).map(stemOfModule)];
  const named = namesInNativeFiles(view, appRoot);
  const keys = [`path:${name}`, `path:${gradleProject}`, ...stems.map((stem) => `import:${stem}`)];
  return keys.flatMap((key) => named.get(key) ?? []);
}

function podsOf(view: RepoView, appRoot: string, name: string): string[] {
  const read = (text: string): string[][] => [...text.matchAll(AUTOLINKED_POD)].map((match) => match.slice(1));
  const pods = view.derive('native-pods', childOf(appRoot, 'ios/Podfile.lock'), read) ?? [];
  return pods.flatMap(([pod, owner]) => (owner === name && pod ? pod : []));
}

/** Each package path and each imported name in the app's native files, with the first file of each platform that has it. */
function namesInNativeFiles(view: RepoView, appRoot: string): ReadonlyMap<string, string[]> {
  const isOfIos = (file: string): boolean => isInside(childOf(appRoot, 'ios'), file);
  const compute = (): Map<string, string[]> => {
    const named = new Map<string, string[]>();
    const add = (file: string, keys: string[] | null): void => {
      for (const key of keys ?? []) {
        const files = named.get(key) ?? [];
        if (files.every((each) => isOfIos(each) !== isOfIos(file))) named.set(key, [...files, file]);
      }
    };
    for (const file of BUILD_FILES.flatMap((name) => view.filesNamed(name))) {
      if (isProjectFile(appRoot, file)) add(file, view.derive('native-package-paths', file, packagePathsIn));
    }
    for (const file of SOURCE_EXTENSIONS.flatMap((extension) => view.filesWithExtension(extension))) {
      const isOwn = PLATFORMS.some((platform) => isInside(childOf(appRoot, platform), file));
      if (isOwn && isNativeSource(file.replace(/\.h$/, '.m')))
        add(file, view.derive('native-imports', file, importsIn));
    }
    return named;
  };
  return view.memo(`native:named:${appRoot}`, compute, { byValue: true });
}

function packagePathsIn(text: string): string[] {
  const code = withoutComments(text).replace(/^[ \t]*#.*/gm, '');
  return [...code.matchAll(PACKAGE_PATH)].map(([, path, project]) => `path:${path ?? project}`);
}

/** The framework, header or class of each import. The platforms' own are left out, as their names are common words. */
function importsIn(text: string): string[] {
  const lines = withoutComments(text).match(IMPORT_LINE) ?? [];
  const foreign = lines.filter(
    (line) => !/\s(?:static )?(?:androidx?|javax?|kotlinx?|com\.facebook)\.|<React\//.test(line),
  );
  const names = foreign.flatMap((line) => line.replace(/^\W*import/, '').match(/\w{3,}/g) ?? []);
  return [...new Set(names.map((name) => `import:${stemOfModule(name)}`))];
}
