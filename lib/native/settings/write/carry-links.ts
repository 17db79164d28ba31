// URL schemes and intent filters.
import { childrenNamed, descendantsOf, type XmlElement } from '../formats/xml';
import { listOf, type Dictionary, type Value } from '../setting';
import type { Carried, Changes } from './changes';

export function carryUrlTypes(changes: Changes, { setting }: Carried, value: Value): void {
  const schemes = listOf(setting.written ?? value).map(String);
  // A raw key hides `scheme`.
  if (changes.get('ios.infoPlist.CFBundleURLTypes'))
    return changes.set('ios.infoPlist.CFBundleURLTypes', [{ CFBundleURLSchemes: schemes }]);
  const own = [changes.get('ios.bundleIdentifier'), '$(PRODUCT_BUNDLE_IDENTIFIER)'];
  changes.schemes.ios.push(...schemes.filter((scheme) => !own.includes(scheme)));
}

export function carryIntentFilters(changes: Changes, carried: Carried): void {
  const filters = carried.setting.elements ?? [];
  if (!filters.every(fitsAppConfig)) return void changes.local.push(carried);
  for (const filter of filters) {
    const category = namesIn(filter, 'category');
    const data = childrenNamed(filter, 'data').map(({ attributes }) =>
      Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key.replace('android:', ''), value])),
    );
    const autoVerify = filter.attributes['android:autoVerify'] === 'true';
    const isPlainScheme =
      !autoVerify && namesIn(filter, 'action').join() === 'VIEW' && category.toSorted().join() === 'BROWSABLE,DEFAULT';
    if (
      isPlainScheme &&
      data.length > 0 &&
      data.every((each) => Object.keys(each).join() === 'scheme' && !/^https?$/.test(each.scheme ?? ''))
    ) {
      changes.schemes.android.push(...data.flatMap(({ scheme }) => scheme ?? []));
      continue;
    }
    const entry = (action: string): Dictionary => ({
      action,
      ...(autoVerify && { autoVerify }),
      ...(data.length > 0 && { data }),
      ...(category.length > 0 && { category }),
    });
    changes.set('android.intentFilters', namesIn(filter, 'action').map(entry));
  }
}

/** Those that both platforms answer to go in `scheme`. */
export function finishSchemes(changes: Changes): void {
  const { ios, android } = changes.schemes;
  const add = (key: string, schemes: string[]): void => {
    const present = [changes.get('scheme'), changes.get(key)].flatMap(listOf);
    const fresh = [...new Set(schemes)].filter((scheme) => !present.includes(scheme));
    if (fresh.length > 0)
      changes.set(key, fresh.length === 1 && changes.get(key) === undefined ? (fresh[0] ?? '') : fresh);
  };
  add(
    'scheme',
    ios.filter((scheme) => android.includes(scheme)),
  );
  add('ios.scheme', ios);
  add('android.scheme', android);
}

function namesIn(filter: XmlElement, element: string): string[] {
  return childrenNamed(filter, element).map(({ attributes }) =>
    (attributes['android:name'] ?? '').replace(`android.intent.${element}.`, ''),
  );
}

/** The app config knows Android's own actions and categories, and no resources. */
function fitsAppConfig(filter: XmlElement): boolean {
  const isStandard = childrenNamed(filter, 'action', 'category').every(({ name, attributes }) =>
    attributes['android:name']?.startsWith(`android.intent.${name}.`),
  );
  const dataKeys = childrenNamed(filter, 'data').flatMap(({ attributes }) => Object.keys(attributes));
  const values = descendantsOf(filter)
    .slice(1)
    .flatMap(({ attributes }) => Object.values(attributes));
  const hasPriority = 'android:priority' in filter.attributes || 'android:order' in filter.attributes;
  return (
    isStandard &&
    !hasPriority &&
    dataKeys.every((key) => key.startsWith('android:')) &&
    !values.some((value) => value.startsWith('@'))
  );
}
