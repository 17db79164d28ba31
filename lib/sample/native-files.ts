// The legacy app's native projects, with the edits that a few years leave in them.
import { lines, type Files } from './source-files';

export const APP_ID = 'example.trails';
export const LINK_HOST = 'trails.example';
export const DESCRIPTIONS = {
  NSCameraUsageDescription: 'Scans the code on your permit.',
  NSFaceIDUsageDescription: 'Unlocks your journal.',
  NSLocationWhenInUseUsageDescription: 'Shows where you are on the trail.',
  NSPhotoLibraryUsageDescription: 'Adds photos to your journal.',
};
export const PERMISSIONS = [
  'ACCESS_COARSE_LOCATION',
  'ACCESS_FINE_LOCATION',
  'CAMERA',
  'POST_NOTIFICATIONS',
  'USE_BIOMETRIC',
  'USE_FINGERPRINT',
  'VIBRATE',
];

const text = (value: string): string => `<string>${value}</string>`;
const list = (...values: string[]): string => `<array>${values.map(text).join('')}</array>`;
const plist = (entries: Record<string, string>): string =>
  lines(
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<plist version="1.0">',
    '<dict>',
    Object.entries(entries).map(([key, value]) => `  <key>${key}</key>${value}`),
    '</dict>',
    '</plist>',
  );

const XCODE_PROJECT = lines(
  '// !$*UTF8*$!',
  '{ objects = {',
  '  APP = { isa = PBXNativeTarget; name = Trails; productType = "com.apple.product-type.application"; };',
  '  RELEASE = { isa = XCBuildConfiguration; name = Release; buildSettings = {',
  '    CODE_SIGN_ENTITLEMENTS = Trails/Trails.entitlements;',
  '    CURRENT_PROJECT_VERSION = 212;',
  '    INFOPLIST_FILE = Trails/Info.plist;',
  '    MARKETING_VERSION = 4.2.0;',
  `    PRODUCT_BUNDLE_IDENTIFIER = ${APP_ID};`,
  '  }; };',
  '}; }',
);

const MANIFEST = lines(
  '<manifest xmlns:android="http://schemas.android.com/apk/res/android">',
  PERMISSIONS.map((name) => `  <uses-permission android:name="android.permission.${name}" />`),
  '  <application android:label="Trails" android:allowBackup="false">',
  '    <meta-data android:name="com.google.android.geo.API_KEY" android:value="not-a-real-key" />',
  '    <activity android:name=".MainActivity">',
  '      <intent-filter android:autoVerify="true">',
  '        <action android:name="android.intent.action.VIEW" />',
  '        <category android:name="android.intent.category.BROWSABLE" />',
  `        <data android:scheme="https" android:host="${LINK_HOST}" />`,
  '      </intent-filter>',
  '    </activity>',
  '  </application>',
  '</manifest>',
);

export const NATIVE_SETTINGS: Files = {
  'legacy/ios/Trails.xcodeproj/project.pbxproj': XCODE_PROJECT,
  'legacy/ios/Trails/Info.plist': plist({
    CFBundleDisplayName: text('Trails'),
    CFBundleURLTypes: `<array><dict><key>CFBundleURLSchemes</key>${list('trails')}</dict></array>`,
    ITSAppUsesNonExemptEncryption: '<false/>',
    ...Object.fromEntries(Object.entries(DESCRIPTIONS).map(([key, value]) => [key, text(value)])),
    UIBackgroundModes: list('location'),
  }),
  'legacy/ios/Trails/Trails.entitlements': plist({
    'aps-environment': text('production'),
    'com.apple.developer.associated-domains': list(`applinks:${LINK_HOST}`),
    'keychain-access-groups': list(`$(AppIdentifierPrefix)${APP_ID}.shared`),
  }),
  'legacy/android/app/build.gradle': lines(
    'apply plugin: "com.android.application"',
    'apply plugin: "com.facebook.react"',
    '',
    'android {',
    '  defaultConfig {',
    `    applicationId "${APP_ID}"`,
    '    versionCode 212',
    '    versionName "4.2.0"',
    '  }',
    '}',
  ),
  'legacy/android/app/src/main/AndroidManifest.xml': MANIFEST,
};
