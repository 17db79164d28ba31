// What prebuild puts in the Android manifest for expo-updates, from the app config's `updates` and `runtimeVersion`.
import { dictionaryOf, isDictionary, type Dictionary, type Value } from '../setting';
import type { Draft } from './draft';
import { PATHS } from './template';
import { named, putChild } from './xml-nodes';

const PREFIX = 'expo.modules.updates.';
const CHECKS: Record<string, string> = {
  ON_ERROR_RECOVERY: 'ERROR_RECOVERY_ONLY',
  WIFI_ONLY: 'WIFI_ONLY',
  NEVER: 'NEVER',
};

export function applyUpdates(draft: Draft, config: Dictionary): void {
  const updates = dictionaryOf(config.updates);
  const runtimeVersion = runtimeVersionOf(draft, config);
  const asJson = (value: Value | undefined): string | undefined => (value ? JSON.stringify(value) : undefined);
  const entries: Record<string, Value | undefined> = {
    ENABLED: updates.enabled ?? updates.url !== undefined,
    EXPO_UPDATES_CHECK_ON_LAUNCH: CHECKS[String(updates.checkAutomatically)] ?? 'ALWAYS',
    EXPO_UPDATES_LAUNCH_WAIT_MS: updates.fallbackToCacheTimeout ?? 0,
    EXPO_UPDATES_MAX_UPDATES_TO_KEEP: updates.maxUpdatesToKeep,
    EXPO_UPDATE_URL: updates.url,
    EXPO_RUNTIME_VERSION: runtimeVersion && '@string/expo_runtime_version',
    HAS_EMBEDDED_UPDATE: updates.useEmbeddedUpdate === false ? false : undefined,
    DISABLE_ANTI_BRICKING_MEASURES: updates.disableAntiBrickingMeasures || undefined,
    ENABLE_BSDIFF_PATCH_SUPPORT: updates.enableBsdiffPatchSupport ?? (draft.sdk >= 56 || undefined),
    UPDATES_CONFIGURATION_REQUEST_HEADERS_KEY: asJson(updates.requestHeaders),
    CODE_SIGNING_METADATA: asJson(updates.codeSigningMetadata),
  };
  draft.editManifest(({ application }) => {
    for (const [name, value] of Object.entries(entries)) {
      if (value !== undefined)
        putChild(application, 'meta-data', named(PREFIX + name, { 'android:value': String(value) }));
    }
  });
  if (runtimeVersion) {
    const text = { $: { name: 'expo_runtime_version' }, _: runtimeVersion };
    draft.editXml(PATHS.strings, (strings) => putChild(strings, 'string', text));
  }
  if (updates.codeSigningCertificate === undefined) return;
  draft.doubts.push({
    because: 'the certificate that updates.codeSigningCertificate names was not compared',
    covers: ({ key }) => key === `${PREFIX}CODE_SIGNING_CERTIFICATE`,
  });
}

function runtimeVersionOf({ sdk }: Draft, config: Dictionary): string | undefined {
  const android = dictionaryOf(config.android);
  const given = android.runtimeVersion ?? config.runtimeVersion;
  if (!isDictionary(given)) return given === undefined ? undefined : String(given);
  const version = String(android.version ?? config.version ?? '1.0.0');
  const byPolicy: Record<string, string> = {
    appVersion: version,
    nativeVersion: `${version}(${android.versionCode ?? 1})`,
    sdkVersion: `exposdk:${sdk}.0.0`,
    fingerprint: 'file:fingerprint',
  };
  return byPolicy[String(given.policy)];
}
