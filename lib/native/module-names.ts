// Which package a native module's name belongs to. Packages name their modules after themselves, give or take an affix.

/** React Native's own modules, some of which share a name with a package. */
const CORE_MODULES = new Set(
  `AccessibilityInfo AlertManager Appearance AppState BlobModule Clipboard DeviceInfo DevSettings I18nManager ImageLoader
  LinkingManager Networking PermissionsAndroid PlatformConstants SettingsManager ShareModule SoundManager SourceCode
  StatusBarManager Timing ToastAndroid UIManager Vibration WebSocketModule`.split(/\s+/),
);

/** Packages whose modules are not named after them. */
const IRREGULAR: Record<string, string[]> = {
  '@react-native-async-storage/async-storage': ['AsyncSQLiteDBStorage', 'AsyncLocalStorage'],
  '@react-native-community/push-notification-ios': ['RNCPushNotificationIOS'],
  '@react-native-cookies/cookies': ['RNCookieManagerIOS', 'RNCookieManagerAndroid'],
  'react-native-geolocation-service': ['RNFusedLocation'],
  'react-native-orientation-locker': ['Orientation'],
  'react-native-sqlite-storage': ['SQLite'],
  'react-native-touch-id': ['FingerprintAuth'],
};

export function stemOfModule(name: string): string {
  return name
    .replace(/^(?:RCT|RNC(?=[A-Z][a-z])|RN|BV|KC|Native)+\B/, '')
    .replace(/^react_?native_?/i, '')
    .replace(/\B(?:Module|Manager|Package|View)+$/, '')
    .replaceAll('_', '')
    .toLowerCase();
}

export function stemOfPackage(name: string): string {
  return name.replace(/^@[^/]+\/|\b(?:react-native|rn)\b|[^a-z0-9]/g, '').replace(/\B(?:module|manager|view)+$/, '');
}

export function isModuleOf(packageName: string, moduleName: string): boolean {
  if (Object.hasOwn(IRREGULAR, packageName) && IRREGULAR[packageName]?.includes(moduleName)) return true;
  if (CORE_MODULES.has(moduleName)) return false;
  // "RNCConfig" and "RNCamera" both start with RNC.
  const stems = [stemOfModule(moduleName), stemOfModule(moduleName.replace(/^RN/, ''))];
  return stems.some((stem) => stem !== '' && stem === stemOfPackage(packageName));
}
