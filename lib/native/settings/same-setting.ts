// Whether what prebuild gives keeps a setting's value.
import { isDictionary, Unsettled, type Setting, type Value } from './setting';

/** Android ignores the storage permissions from API 33 on, so this limit takes nothing away. */
const LAST_STORAGE_API = 32;

export function keeps(given: Setting, wanted: Setting): boolean {
  if (given.value instanceof Unsettled || wanted.value instanceof Unsettled) return false;
  if (isImage(wanted)) return true;
  if (wanted.compare === 'at-least') return compareVersions(given.value, wanted.value) >= 0;
  if (wanted.kind === 'os-version') return compareVersions(given.value, wanted.value) === 0;
  if (wanted.kind === 'permission') return includes(withoutIdleLimit(given), withoutIdleLimit(wanted));
  if (wanted.key === 'keychain-access-groups' && String([given.value].flat()[0]) !== String([wanted.value].flat()[0]))
    return false;
  return includes(given.value, wanted.value) && (wanted.compare !== 'equal' || includes(wanted.value, given.value));
}

/** Prebuild resizes and renames these. */
export function isImage({ kind, key }: Setting): boolean {
  if (kind === 'resource') return key === '@drawable/notification_icon';
  return (
    kind === 'icon' || kind === 'launch-screen' || (kind === 'meta-data' && key.endsWith('default_notification_icon'))
  );
}

/** `given` may have further list items and further keys. */
export function includes(given: Value | undefined, wanted: Value): boolean {
  if (Array.isArray(wanted))
    return Array.isArray(given) && wanted.every((item) => given.some((each) => includes(each, item)));
  if (isDictionary(wanted))
    return (
      isDictionary(given) &&
      Object.entries(wanted).every(([key, value]) => Object.hasOwn(given, key) && includes(given[key], value))
    );
  return typeof given !== 'object' && String(given) === String(wanted);
}

/** NaN when they differ in more than their numbers. */
export function compareVersions(first: Value, second: Value): number {
  if (String(first) === String(second)) return 0;
  const [left = [], right = []] = [first, second].map((version) => String(version).split('.').map(Number));
  const length = Math.max(left.length, right.length);
  return (
    Array.from({ length }, (_, index) => (left[index] ?? 0) - (right[index] ?? 0)).find(
      (difference) => difference !== 0,
    ) ?? 0
  );
}

function withoutIdleLimit({ key, value }: Setting): Value {
  if (!isDictionary(value)) return false;
  return key.endsWith('_EXTERNAL_STORAGE') && Number(value.limit) >= LAST_STORAGE_API
    ? { ...value, limit: 'none' }
    : value;
}
