// Android heeds requestLegacyExternalStorage only while an app targets API 29 or lower. Some apps stay there for it.
import type { Setting } from '../setting';

const LAST_LEGACY_API = 29;

export function holdsLegacyStorage({ key, compare }: Setting): boolean {
  return key === 'targetSdkVersion' && compare === 'equal';
}

/** For such an app a higher target is a loss, though it is none to any other. */
export function withHeldTarget(built: Setting[], declared: Setting[]): Setting[] {
  const asks = declared.some(({ key, value }) => key === 'android:requestLegacyExternalStorage' && value === 'true');
  return built.map((setting) =>
    asks && setting.key === 'targetSdkVersion' && Number(setting.value) <= LAST_LEGACY_API
      ? { ...setting, compare: 'equal' }
      : setting,
  );
}
