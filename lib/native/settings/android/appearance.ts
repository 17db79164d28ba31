// An Android app's launch screen and theme, and the other resources that its manifest names.
import { childrenNamed, type XmlElement } from '../formats/xml';
import type { Setting } from '../setting';
import { resourceSetting } from './icons';
import type { Manifest } from './manifest';
import type { Resource, Resources } from './resources';

const LAUNCH = /splash|boot|launch/i;
const TEMPLATE_RESOURCE = /^@style\/AppTheme$|^@mipmap\/ic_launcher(?:_round)?$|rn_edit_text/;
/** Template items, and those that only matter before Android's edge-to-edge rules or to the launch screen. */
const SKIPPED_ITEM = /^(?:android:)?(?:editTextBackground|windowOptOutEdgeToEdgeEnforcement|windowDisablePreview)$/;

function isLaunchTheme(resources: Resources, theme: string): boolean {
  const parent = resources.find(theme)?.element?.attributes.parent ?? '';
  return LAUNCH.test(theme) || LAUNCH.test(parent);
}

/** A launch theme is part of the launch screen, which Expo draws in its own way. */
export function withoutLaunchThemes({ resources }: Manifest, settings: Setting[]): Setting[] {
  return settings.filter(
    ({ kind, key, value }) =>
      !(kind.endsWith('-attribute') && key === 'android:theme' && isLaunchTheme(resources, String(value))),
  );
}

export function appearanceSettings(manifest: Manifest): Setting[] {
  const { resources, application, mainActivity } = manifest;
  const at = (kind: Setting['kind'], key: string, { file, line }: Resource): Setting => ({
    platform: 'android',
    kind,
    key,
    file,
    line,
    value: true,
  });
  const settings: Setting[] = [];

  const theme = resources.find('@style/AppTheme');
  const backgrounds = childrenNamed(theme?.element, 'item')
    .map(({ text }) => text.trim())
    .filter((text) => /^@drawable\//.test(text) && LAUNCH.test(text));
  const themes = [mainActivity, application].flatMap((element) => element?.attributes['android:theme'] ?? []);
  const launch = [...themes.filter((each) => isLaunchTheme(resources, each)), '@layout/launch_screen', ...backgrounds]
    .map((each) => resources.find(each))
    .find((each) => each && !isBareLaunchTheme(each));
  if (launch) settings.push({ ...at('launch-screen', 'launch theme', launch), label: 'Launch screen' });

  const items = childrenNamed(theme?.element, 'item').filter(
    (item) => !SKIPPED_ITEM.test(item.attributes.name ?? '') && !isTemplateItem(item),
  );
  if (theme && items.length > 0) {
    const value = Object.fromEntries(
      items.map(({ attributes, text }) => [attributes.name ?? '', resources.resolve(text.trim())]),
    );
    settings.push({ ...at('theme', '@style/AppTheme', theme), value, elements: items });
  }

  const translations = resources.translationsOf(application?.attributes['android:label'] ?? '');
  const [first] = translations.values();
  if (first) {
    const value = Object.fromEntries([...translations].map(([language, text]) => [language, { app_name: text.value }]));
    settings.push({
      ...at('localisation', 'app_name', { ...first, files: [] }),
      label: "Translations of the app's name",
      value,
    });
  }
  return settings;
}

/** Expo's template has a launch theme too, which shows nothing of the app until a plugin fills it. */
function isBareLaunchTheme({ element }: Resource): boolean {
  return element?.attributes.name === 'Theme.App.SplashScreen' && element.attributes.parent === 'AppTheme';
}

function isTemplateItem({ attributes, text }: XmlElement): boolean {
  return (attributes.name === 'android:textColor' && text === '#000000') || LAUNCH.test(text);
}

/** Gives each setting the resources that it names. Text and colours are a part of its value; the rest are returned. */
export function resourceSettings(resources: Resources, settings: Setting[]): Setting[] {
  for (const setting of settings) {
    const named = [...resources.namedBy(setting.elements ?? [], TEMPLATE_RESOURCE)];
    setting.resources = named.map(([key, resource]) => ({
      ...resourceSetting(resources, key, resource),
      namedBy: setting,
    }));
  }
  const all = settings.flatMap(({ template, resources: named = [] }) => (template ? [] : named));
  const isPlain = ({ elements }: Setting): boolean =>
    elements?.[0]?.children.length === 0 && elements[0].name !== 'style';
  return all.filter(
    (resource, index) => !isPlain(resource) && all.findIndex(({ key }) => key === resource.key) === index,
  );
}
