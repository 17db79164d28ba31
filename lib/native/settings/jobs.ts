// Which job a setting belongs to, and what losing it would do.
import type { Harm, Job } from '@/lib/status/settings';
import { holdsLegacyStorage } from './android/legacy-storage';
import { SPLIT_VERSIONS } from './android/splits';
import { ALTERNATE_ICONS } from './ios/alternate-icons';
import type { Kind, Setting } from './setting';

type Rank = [job: Job, harm: Harm];

/** The first match wins. */
const BY_KEY: [RegExp, ...Rank][] = [
  [
    /^keychain-access-groups$|application-groups$|icloud|ubiquit|default-data-protection|AppGroup|KeychainGroup/i,
    'stored-data',
    'data',
  ],
  [
    /^android:(?:allowBackup|fullBackup\w+|dataExtractionRules|backupAgent|sharedUserId|\w+LegacyExternalStorage|hasFragileUserData)$/,
    'stored-data',
    'data',
  ],
  [/UsageDescription/, 'permissions', 'crash'],
  [/^ITS|^SKAdNetwork/, 'privacy', 'crash'],
  [
    /^NSAppTransportSecurity$|^NSBonjourServices$|^android:(?:networkSecurityConfig|usesCleartextTraffic)$/,
    'network',
    'other',
  ],
  [/^UIRequiredDeviceCapabilities$|^TARGETED_DEVICE_FAMILY$|^UIRequiresFullScreen$|screens$/, 'platform', 'crash'],
  [
    /^CFBundle(?:URLTypes|DocumentTypes)$|QueriesSchemes$|associated-domains$|^UT\w+TypeDeclarations$|InPlace$|^NSUserActivityTypes$|^android:launchMode$/,
    'links',
    'other',
  ],
  [/^BGTaskScheduler/, 'push', 'crash'],
  [/^aps-environment$|^UIBackgroundModes$|notification|messaging|\bpush/i, 'push', 'other'],
  [/applesignin$/, 'services', 'data'],
  [/API_KEY$|APPLICATION_ID$|^GAD|^Facebook|^com\.facebook\.sdk|^GMSApiKey$|FileProvider$/, 'services', 'crash'],
  [
    /^CFBundle(?:DisplayName|Name|Localizations|DevelopmentRegion|AllowMixed\w+|Icons.*)$|^UI(?:UserInterfaceStyle|SupportedInterface|StatusBar|ViewControllerBased|Design)|^CADisable/,
    'appearance',
    'other',
  ],
  [
    /^android:(?:label|screenOrientation|windowSoftInputMode|theme|supportsRtl|configChanges|resizeableActivity|localeConfig)$/,
    'appearance',
    'other',
  ],
];

const BY_KIND: Record<Kind, Rank> = {
  identifier: ['identity', 'data'],
  version: ['identity', 'data'],
  signing: ['identity', 'data'],
  'os-version': ['platform', 'other'],
  feature: ['platform', 'other'],
  manifest: ['platform', 'other'],
  permission: ['permissions', 'crash'],
  'permission-removal': ['permissions', 'crash'],
  'permission-definition': ['permissions', 'other'],
  'added-permission': ['permissions', 'other'],
  'privacy-manifest': ['privacy', 'crash'],
  'services-file': ['services', 'crash'],
  'info-plist': ['services', 'other'],
  entitlement: ['services', 'other'],
  'meta-data': ['services', 'other'],
  component: ['services', 'crash'],
  // One that no other setting names is a notification icon.
  resource: ['push', 'other'],
  'application-attribute': ['platform', 'other'],
  'activity-attribute': ['platform', 'other'],
  'intent-filter': ['links', 'other'],
  queries: ['links', 'other'],
  icon: ['appearance', 'crash'],
  'launch-screen': ['appearance', 'other'],
  localisation: ['appearance', 'other'],
  theme: ['appearance', 'other'],
  font: ['files', 'other'],
  'bundled-file': ['files', 'other'],
  target: ['targets', 'other'],
  code: ['code', 'other'],
  proguard: ['build', 'crash'],
  'build-setting': ['build', 'other'],
  variant: ['build', 'other'],
  'script-phase': ['build', 'other'],
  pod: ['build', 'other'],
  framework: ['build', 'other'],
  'gradle-plugin': ['build', 'other'],
  'gradle-dependency': ['build', 'other'],
  'unreadable-file': ['build', 'other'],
};

/** Their keys are the platform's, and say what they are for. The keys of other kinds are names that a team chose. */
const KEYED: Kind[] = [
  'info-plist',
  'entitlement',
  'meta-data',
  'component',
  'manifest',
  'application-attribute',
  'activity-attribute',
];

export function rankOf(setting: Setting): { job: Job; harm: Harm } {
  if (setting.namedBy) return rankOf(setting.namedBy);
  if (setting.needsOwnCode || setting.key === 'UIApplicationSceneManifest') return { job: 'code', harm: 'crash' };
  // One plugin must hold the launcher's filter and its alias, since the alias takes that filter over.
  if (setting.qualifier === 'launcher' && setting.platform === 'android') return { job: 'appearance', harm: 'other' };
  if (setting.key === ALTERNATE_ICONS) return { job: 'appearance', harm: 'other' };
  if (setting.key === SPLIT_VERSIONS) return { job: 'identity', harm: 'data' };
  if (holdsLegacyStorage(setting)) return { job: 'stored-data', harm: 'data' };
  const isKeyed = KEYED.includes(setting.kind) || setting.key === 'TARGETED_DEVICE_FAMILY';
  const match = isKeyed ? BY_KEY.find(([pattern]) => pattern.test(setting.key)) : undefined;
  const [job, harm] = match ? [match[1], match[2]] : BY_KIND[setting.kind];
  return { job, harm };
}
