// Which packages Expo's autolinking takes, and which copy of each.
import { createCatalog } from '@/lib/catalog/catalog';
import { isPlatformPackage } from '@/lib/catalog/platform';
import { fieldsOf, stringsIn } from '@/lib/input/json-values';
import { hasNativeCode } from '@/lib/install/declared';
import { shallowestCopy } from '@/lib/install/dependencies';
import { installedFolder, realNameOf } from '@/lib/install/installed';
import { readManifest } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import type { Project } from './project';

const CATALOG = createCatalog();

/** Native code or not, Expo CLI resolves these to the app's copy along with the linked modules. */
const ALWAYS_LINKED = ['react', 'react-dom', 'react-native'];
const LINKED_FROM_55 = ['react-native-web', '@react-navigation/core', '@react-navigation/native'];
const FOR_REACT_NATIVE = /react-native|\bexpo\b|\brn\b/;

const isExpoModule = (name: string): boolean => /^expo(?:-|$)/.test(name) && isPlatformPackage(name);

/** The folder of the app's own copy of a package. Null when the app brings none that autolinking would find. */
export function linkedCopy(project: Project, name: string): string | null {
  return project.memo(`linked-copy:${name}`, ({ view, root, setup }) => {
    if (setup.features.linksTransitively) return shallowestCopy(view, root, name);
    // Earlier SDKs search node_modules for Expo modules, and take other packages from the app's manifest alone.
    const isDeclared = readManifest(view, root)?.installs[name] !== undefined;
    return isDeclared || isExpoModule(name) ? installedFolder(view, root, name) : null;
  });
}

/** By the package's files where they can be read, else by the catalogue. Null when neither tells. */
export function isNativeModule(view: RepoView, name: string, folder: string | null): boolean | null {
  if (folder !== null && readManifest(view, folder)) return hasNativeCode(view, folder);
  return isExpoModule(name) || (CATALOG.lookup(name, null)?.native ?? null);
}

/** Null for a React Native package that is neither installed nor in the catalogue. */
export function isAutolinked({ view, root, setup }: Project, name: string, folder: string): boolean | null {
  const settings = fieldsOf(fieldsOf(readManifest(view, root)?.json.expo).autolinking);
  if (stringsIn(settings.exclude).includes(name)) return false;
  const added = setup.features.resolvesLinkedCopies ? [...LINKED_FROM_55, ...stringsIn(settings.include)] : [];
  if (ALWAYS_LINKED.includes(name) || added.includes(name)) return true;
  // Under an npm: alias, what counts is the package that is really installed.
  const realName = realNameOf(view, folder) ?? name;
  return isNativeModule(view, realName, folder) ?? (FOR_REACT_NATIVE.test(realName) ? null : false);
}
