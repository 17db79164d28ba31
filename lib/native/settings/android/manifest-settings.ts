// The settings in an Android manifest.
import { childrenNamed, type XmlElement } from '../formats/xml';
import type { Setting } from '../setting';
import { intentFilterSettings } from './intent-filters';
import { contentOf, NAME, type Manifest } from './manifest';

const COMPONENTS = ['activity', 'activity-alias', 'service', 'receiver', 'provider'];
const PERMISSIONS = ['uses-permission', 'uses-permission-sdk-23'];
const TEMPLATE_CHANGES = 'keyboard|keyboardHidden|orientation|screenLayout|screenSize|smallestScreenSize|uiMode'.split(
  '|',
);

/** What React Native's templates set, or Android by default. The templates also turn off backups, but prebuild turns those on, which matters. */
const TEMPLATE_ATTRIBUTES = [
  'application android:supportsRtl=true',
  'application android:theme=@style/AppTheme',
  'activity android:launchMode=singleTask',
  'activity android:windowSoftInputMode=adjustResize',
  'activity android:exported=true',
  'activity android:screenOrientation=unspecified',
];

/** These have a setting of their own, or name the app's classes. */
const SKIPPED_ATTRIBUTE =
  /^(?:xmlns:|tools:(?!replace$)|package$|android:(?:name|icon|roundIcon|versionCode|versionName)$)/;

export function manifestSettings(manifest: Manifest, ownClasses: ReadonlySet<string>): Setting[] {
  const { root, application, mainActivity } = manifest;
  const byName = (
    kind: Setting['kind'],
    element: XmlElement,
    key = element.attributes[NAME] ?? element.name,
  ): Setting => manifest.setting(kind, key, [element], (resolved) => resolved.map(contentOf));
  const known = [...PERMISSIONS, 'uses-feature', 'permission', 'queries', 'application', 'uses-sdk'];
  const components = childrenNamed(application, ...COMPONENTS).filter(
    (element) => element !== mainActivity && !/DevSettingsActivity$/.test(element.attributes[NAME] ?? ''),
  );
  const queries = childrenNamed(root, 'queries').flatMap(({ children }) => children);

  return [
    ...childrenNamed(root, ...PERMISSIONS).map((element) => permissionSetting(manifest, element)),
    ...childrenNamed(root, 'permission').map((element) => byName('permission-definition', element)),
    ...childrenNamed(root, 'uses-feature').map((element) => byName('feature', element)),
    ...root.children
      .filter(({ name }) => !known.includes(name))
      .map((element) => byName('manifest', element, element.name)),
    ...(queries.length > 0
      ? [manifest.setting('queries', 'queries', queries, (resolved) => resolved.map(contentOf))]
      : []),
    ...attributeSettings(manifest, 'manifest', root),
    ...attributeSettings(manifest, 'application-attribute', application),
    ...attributeSettings(manifest, 'activity-attribute', mainActivity),
    ...childrenNamed(application, 'meta-data', 'uses-library', 'uses-native-library', 'property').map((element) =>
      byName('meta-data', element),
    ),
    ...childrenNamed(mainActivity, 'meta-data').map((element) => ({
      ...byName('meta-data', element),
      qualifier: 'activity',
    })),
    ...intentFilterSettings(manifest),
    ...components.map((element) => componentSetting(manifest, element, ownClasses)),
  ];
}

function permissionSetting(manifest: Manifest, element: XmlElement): Setting {
  const key = manifest.nameOf(element);
  if (element.attributes['tools:node'] === 'remove')
    return manifest.setting('permission-removal', key, [element], () => true);
  const describe = ([resolved]: XmlElement[]): { limit: string; flags: string } => ({
    limit: resolved?.attributes['android:maxSdkVersion'] ?? 'none',
    flags: resolved?.attributes['android:usesPermissionFlags'] ?? '',
  });
  return {
    ...manifest.setting('permission', key, [element], describe),
    template: key === 'android.permission.INTERNET',
  };
}

function attributeSettings(manifest: Manifest, kind: Setting['kind'], element: XmlElement | undefined): Setting[] {
  return Object.entries(element?.attributes ?? {}).flatMap(([key, text]): Setting[] => {
    if (!element || SKIPPED_ATTRIBUTE.test(key)) return [];
    // The activity falls back on the application's label, and React Native's plugin allows clear text in debug builds.
    if (kind === 'activity-attribute' && key === 'android:label' && text === manifest.application?.attributes[key])
      return [];
    if (text === '${usesCleartextTraffic}' || (key === 'tools:replace' && kind !== 'application-attribute')) return [];
    const alone = { ...element, attributes: { [key]: text }, children: [] };
    const isFlags = key === 'android:configChanges' || key === 'tools:replace';
    const setting = manifest.setting(kind, key, [alone], ([resolved]) => {
      const value = resolved?.attributes[key] ?? '';
      return isFlags ? value.split(/[|,]/).map((flag) => flag.trim()) : value;
    });
    const hasTemplateFlags =
      isFlags && element.name === 'activity' && text.split('|').every((flag) => TEMPLATE_CHANGES.includes(flag.trim()));
    const template = hasTemplateFlags || TEMPLATE_ATTRIBUTES.includes(`${element.name} ${key}=${text}`);
    const label =
      kind === 'manifest' ? key : `${key} of the ${kind === 'activity-attribute' ? 'main activity' : 'application'}`;
    return [{ ...setting, line: manifest.lineOfAttribute(element, key), label, template }];
  });
}

function componentSetting(manifest: Manifest, element: XmlElement, ownClasses: ReadonlySet<string>): Setting {
  const key = manifest.className(element);
  const setting = manifest.setting(
    'component',
    element.attributes[NAME] ?? '',
    [manifest.inFull(element)],
    (resolved) => resolved.map(contentOf),
  );
  const simpleName = key.replace(/^.*\./, '').replace(/\$.*/, '');
  const isOwn = ownClasses.has(simpleName) || key.startsWith(`${manifest.namespace}.`);
  // An alias has no class of its own.
  const needsOwnCode = isOwn && element.name !== 'activity-alias' && element.attributes['tools:node'] !== 'remove';
  return { ...setting, className: key, label: `<${element.name}> ${setting.key}`, needsOwnCode };
}
