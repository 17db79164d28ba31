// Which packages Expo's autolinking takes, and which copy of each.
import { createCatalog } from '@/lib/catalog/catalog';
import { isPlatformPackage } from '@/lib/catalog/platform';
import { fieldsOf, stringsIn } from '@/lib/input/json-values';
import { hasNativeCode } from '@/lib/install/declared';
import { shallowestCopy } from '@/lib/install/dependencies';
import { installedFolder } from '@/lib/install/installed';
import { readManifest } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import type { Features } from './versions';

const CATALOG = createCatalog();

/** Native code or not, Expo CLI resolves these to the app's copy along with the linked modules. */
const ALWAYS_SINGLE = ['react', 'react-dom', 'react-native'];
const SINGLE_FROM_55 = ['react-native-web', '@react-navigation/core', '@react-navigation/native'];

const isExpoModule = (name: string): boolean => /^expo(?:-|$)/.test(name) && isPlatformPackage(name);

/** The folder of the app's own copy of a package. Null when the app does not bring one that autolinking would find. */
export function linkedCopy(view: RepoView, app: string, features: Features, name: string): string | null {
  if (features.linksTransitively) return shallowestCopy(view, app, name);
  // Earlier SDKs search node_modules for Expo modules, and take other packages from the app's manifest alone.
  const isDeclared = readManifest(view, app)?.installs[name] !== undefined;
  return isDeclared || isExpoModule(name) ? installedFolder(view, app, name) : null;
}

/** By the package's files where they can be read, else by the catalogue. Null when neither tells. */
export function isNativeModule(view: RepoView, name: string, folder: string | null): boolean | null {
  if (folder !== null && readManifest(view, folder)) return hasNativeCode(view, folder);
  return isExpoModule(name) || (CATALOG.lookup(name, null)?.native ?? null);
}

/** What the app's `expo.autolinking` settings and Expo CLI's own list say of a package. Null leaves it to its code. */
export function isListedAsLinked(view: RepoView, app: string, features: Features, name: string): boolean | null {
  const settings = fieldsOf(fieldsOf(readManifest(view, app)?.json.expo).autolinking);
  if (stringsIn(settings.exclude).includes(name)) return false;
  const added = features.resolvesLinkedCopies ? [...SINGLE_FROM_55, ...stringsIn(settings.include)] : [];
  return ALWAYS_SINGLE.includes(name) || added.includes(name) ? true : null;
}
