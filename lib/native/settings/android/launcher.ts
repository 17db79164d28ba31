// The class names that the app is launched by. A home screen holds the app's icon and shortcuts by them.
import { childrenNamed, type XmlElement } from '../formats/xml';
import { Unsettled, type Setting } from '../setting';
import { NAME, type Manifest } from './manifest';

const LAUNCHER = 'android.intent.category.LAUNCHER';

export function isLauncher({ kind, key }: Setting): boolean {
  return kind === 'component' && key === LAUNCHER;
}

/** A television has a category of its own. */
const isLauncherCategory = ({ name, attributes }: XmlElement): boolean =>
  name === 'category' && (attributes[NAME] ?? '').endsWith('LAUNCHER');

export function launcherFilters(element: XmlElement): XmlElement[] {
  if (element.attributes['android:enabled'] === 'false' || element.attributes['tools:node'] === 'remove') return [];
  return childrenNamed(element, 'intent-filter').filter(({ children }) => children.some(isLauncherCategory));
}

/**
 * Prebuild names the activity MainActivity, in the package of the application id. Its elements are the aliases that
 * keep the old names, and it has none when another activity than the main one launches the app.
 */
export function launcherSettings(manifest: Manifest, id: Setting['value'] | undefined): Setting[] {
  const { application, mainActivity, mainAliases, namespace } = manifest;
  const launchers = childrenNamed(application, 'activity', 'activity-alias').filter(
    (element) => launcherFilters(element).length > 0,
  );
  const names = launchers.map((element) => manifest.className(element));
  // With no namespace there is no name to keep, and one that follows the application id is prebuild's own.
  if (names.length === 0 || names.some((name) => name.startsWith('.') || name === '${applicationId}.MainActivity'))
    return [];

  const aliases = launchers.map((each) => (each === mainActivity ? aliasFor(manifest, each) : manifest.inFull(each)));
  const setting = manifest.setting('component', LAUNCHER, aliases, (resolved) =>
    resolved.map(({ attributes }) => attributes[NAME] ?? ''),
  );
  const opensMain = launchers.every((each) => each === mainActivity || mainAliases.includes(each));
  return [
    {
      ...setting,
      qualifier: 'launcher',
      label: 'Class name of the launcher activity',
      compare: 'equal',
      template: names.includes(`${id === undefined || id instanceof Unsettled ? namespace : id}.MainActivity`),
      elements: opensMain ? setting.elements : [],
    },
  ];
}

/** Android reads static shortcuts from the component that is launched, and an alias inherits no meta-data. */
function aliasFor(manifest: Manifest, activity: XmlElement): XmlElement {
  const filters = launcherFilters(activity).map((filter) => ({
    ...filter,
    children: filter.children.filter((child) => child.name !== 'category' || isLauncherCategory(child)),
  }));
  const shortcuts = childrenNamed(activity, 'meta-data').filter(
    ({ attributes }) => attributes[NAME] === 'android.app.shortcuts',
  );
  return {
    ...activity,
    name: 'activity-alias',
    attributes: {
      [NAME]: manifest.className(activity),
      'android:targetActivity': '.MainActivity',
      'android:exported': 'true',
    },
    children: [...filters, ...shortcuts],
  };
}
