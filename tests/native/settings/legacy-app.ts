// A React Native CLI app with years of edits in its native projects. Every value that holds SECRET must stay out of scans.
import { crc32, deflateSync } from 'node:zlib';

export const SECRET = 'zq7x9secret';

export function png(size: number) {
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const [length, sum] = [Buffer.alloc(4), Buffer.alloc(4)];
    length.writeUInt32BE(data.length);
    sum.writeUInt32BE(crc32(body));
    return Buffer.concat([length, body, sum]);
  };
  const header = Buffer.from([0, 0, size >> 8, size & 255, 0, 0, size >> 8, size & 255, 8, 2, 0, 0, 0]);
  const pixels = deflateSync(Buffer.alloc(size * (size * 3 + 1)));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', pixels),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function plistValue(value: object | string | boolean): string {
  if (Array.isArray(value)) return `<array>\n${value.map(plistValue).join('\n')}\n</array>`;
  if (typeof value === 'boolean') return `<${value}/>`;
  if (typeof value === 'string') return `<string>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</string>`;
  return `<dict>\n${Object.entries(value)
    .map(([key, each]) => `<key>${key}</key>\n${plistValue(each)}`)
    .join('\n')}\n</dict>`;
}

export const plist = (entries: object) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0">\n${plistValue(entries)}\n</plist>\n`;

export const INFO_PLIST = {
  CFBundleDevelopmentRegion: 'en',
  CFBundleDisplayName: 'Pantry',
  CFBundleIdentifier: '$(PRODUCT_BUNDLE_IDENTIFIER)',
  CFBundleShortVersionString: '$(MARKETING_VERSION)',
  CFBundleVersion: '$(CURRENT_PROJECT_VERSION)',
  CFBundleURLTypes: [{ CFBundleURLSchemes: ['pantry', `fb${SECRET}`] }],
  ITSAppUsesNonExemptEncryption: false,
  LSApplicationQueriesSchemes: ['whatsapp'],
  MapsKey: '$(MAPS_KEY)',
  NSCameraUsageDescription: `Scans "labels" & it's quick \${'${SECRET}'} */`,
  NSLocationWhenInUseUsageDescription: '',
  UIAppFonts: ['Brand.ttf'],
  UIBackgroundModes: ['remote-notification'],
  UILaunchStoryboardName: 'LaunchScreen',
  UIRequiredDeviceCapabilities: ['armv7'],
  UIRequiresFullScreen: true,
  UISupportedInterfaceOrientations: ['UIInterfaceOrientationPortrait'],
};

const file = (id: string, path: string) =>
  `\t\t${id} = {isa = PBXFileReference; path = "${path}"; sourceTree = "<group>"; };\n\t\tB${id} = {isa = PBXBuildFile; fileRef = ${id}; };`;
const section = (isa: string, body: string) => `/* Begin ${isa} section */\n${body}\n/* End ${isa} section */`;
const RESOURCES = [
  'Pantry/Images.xcassets',
  'Pantry/PrivacyInfo.xcprivacy',
  'Pantry/ding.caf',
  'Pantry/de.lproj/InfoPlist.strings',
  '../assets/Brand.ttf',
];

const PROJECT = `// !$*UTF8*$!
{
\tobjects = {
${section('PBXFileReference', [...RESOURCES.map((path, index) => file(`R${index}`, path)), file('F1', 'Pantry/AppDelegate.mm'), file('F2', 'Keys.xcconfig')].join('\n'))}
\t\tF3 = {isa = PBXFileReference; path = System/Library/Frameworks/StoreKit.framework; sourceTree = SDKROOT; };
\t\tBF3 = {isa = PBXBuildFile; fileRef = F3; };
\t\tP1 = {isa = PBXResourcesBuildPhase; files = (${RESOURCES.map((_, index) => `BR${index},`).join(' ')}); };
\t\tP2 = {isa = PBXSourcesBuildPhase; files = (BF1,); };
\t\tP3 = {isa = PBXFrameworksBuildPhase; files = (BF3,); };
\t\tP4 = {isa = PBXShellScriptBuildPhase; name = "Upload symbols"; shellScript = "upload --token ${SECRET}"; };
${section(
  'PBXNativeTarget',
  `\t\tT1 /* Pantry */ = {isa = PBXNativeTarget; name = Pantry; buildConfigurationList = L1; buildPhases = (P1, P2, P3, P4,); productType = "com.apple.product-type.application"; };
\t\tT2 /* Widget */ = {isa = PBXNativeTarget; name = Widget; productType = "com.apple.product-type.app-extension"; };`,
)}
${section('PBXProject', '\t\tROOT /* Project */ = {isa = PBXProject; buildConfigurationList = L2; targets = (T1 /* Pantry */, T2 /* Widget */,); };')}
${section(
  'XCBuildConfiguration',
  `\t\tC1 /* Release */ = {
\t\t\tisa = XCBuildConfiguration;
\t\t\tbaseConfigurationReference = F2;
\t\t\tbuildSettings = {
\t\t\t\tCODE_SIGN_ENTITLEMENTS = Pantry/Pantry.entitlements;
\t\t\t\tCURRENT_PROJECT_VERSION = 412;
\t\t\t\tDEVELOPMENT_TEAM = ${SECRET};
\t\t\t\tINFOPLIST_FILE = Pantry/Info.plist;
\t\t\t\tIPHONEOS_DEPLOYMENT_TARGET = 17.0;
\t\t\t\tMAPS_KEY = "$(KEY_PREFIX)-maps";
\t\t\t\tMARKETING_VERSION = 7.3.0;
\t\t\t\tPRODUCT_BUNDLE_IDENTIFIER = com.${SECRET}.pantry;
\t\t\t\tTARGETED_DEVICE_FAMILY = "1,2";
\t\t\t};
\t\t\tname = Release;
\t\t};
\t\tC2 /* Release */ = {isa = XCBuildConfiguration; buildSettings = {KEY_PREFIX = ${SECRET}; }; name = Release; };
\t\tC3 /* Staging */ = {isa = XCBuildConfiguration; buildSettings = {}; name = Staging; };`,
)}
${section(
  'XCConfigurationList',
  `\t\tL1 = {isa = XCConfigurationList; buildConfigurations = (C1 /* Release */, C3 /* Staging */,); };
\t\tL2 = {isa = XCConfigurationList; buildConfigurations = (C2 /* Release */,); };`,
)}
\t};
\trootObject = ROOT;
}
`;

export const MANIFEST = `<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.CAMERA" />
  <uses-permission android:name="android.permission.BLUETOOTH" android:maxSdkVersion="30" />
  <uses-permission android:name="com.google.android.gms.permission.AD_ID" tools:node="remove" />
  <uses-feature android:name="android.hardware.camera" android:required="false" />
  <queries><package android:name="com.whatsapp" /></queries>
  <application
    android:name=".MainApplication"
    android:label="@string/app_name"
    android:icon="@mipmap/ic_launcher"
    android:allowBackup="false"
    android:networkSecurityConfig="@xml/network"
    android:largeHeap="true"
    tools:replace="android:allowBackup"
    android:theme="@style/AppTheme">
    <meta-data android:name="com.facebook.sdk.ApplicationId" android:value="@string/facebook_id" />
    <meta-data android:name="com.google.android.geo.API_KEY" android:value="${SECRET}-geo" />
    <meta-data android:name="com.google.firebase.messaging.default_notification_icon" android:resource="@drawable/bell" />
    <activity android:name=".MainActivity" android:launchMode="singleTask" android:screenOrientation="portrait" android:windowSoftInputMode="adjustPan" android:exported="true">
      <intent-filter><action android:name="android.intent.action.MAIN" /><category android:name="android.intent.category.LAUNCHER" /></intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" /><category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="pantry" />
      </intent-filter>
      <intent-filter android:autoVerify="true">
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" /><category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="https" android:host="${SECRET}.example" />
      </intent-filter>
    </activity>
    <provider android:name="androidx.core.content.FileProvider" android:authorities="\${applicationId}.files" android:exported="false" />
    <service android:name=".SyncService" android:exported="false" />
  </application>
</manifest>
`;

export const BUILD_GRADLE = `apply plugin: "com.android.application"
apply plugin: "com.facebook.react"

android {
    namespace "com.${SECRET}.pantry"
    defaultConfig {
        applicationId "com.${SECRET}.pantry"
        minSdkVersion rootProject.ext.minSdkVersion
        versionCode VERSION_CODE as Integer
        versionName "7.3.0"
    }
    signingConfigs {
        release {
            storeFile file('release.keystore')
            storePassword 'password-${SECRET}'
        }
    }
}

dependencies {
    implementation("com.facebook.react:react-android")
    implementation "androidx.browser:browser:1.8.0"
}
`;

const APP_DELEGATE = `#import "AppDelegate.h"
@implementation AppDelegate
- (BOOL)application:(UIApplication *)application didFinishLaunchingWithOptions:(NSDictionary *)launchOptions
{
  [Tracker startWithKey:@"${SECRET}"];
  return [super application:application didFinishLaunchingWithOptions:launchOptions];
}
@end
`;

export function legacyApp(root = '.') {
  const main = 'android/app/src/main';
  const files = {
    'package.json': {
      name: 'pantry',
      dependencies: { react: '18.3.1', 'react-native': '0.76.9', 'react-native-fbsdk-next': '13.1.0' },
    },
    'index.js': "import 'react-native-fbsdk-next';\n",
    'assets/Brand.ttf': 'a font',
    'ios/Pantry.xcodeproj/project.pbxproj': PROJECT,
    'ios/Keys.xcconfig': '// Nothing for release builds.\n',
    'ios/Podfile':
      "target 'Pantry' do\n  pod 'Sodium', '~> 0.9', :modular_headers => true\nend\n\ntarget 'Widget' do\n  pod 'Charts'\nend\n",
    'ios/Pantry/Info.plist': plist(INFO_PLIST),
    'ios/Pantry/Pantry.entitlements': plist({
      'aps-environment': 'development',
      'com.apple.developer.associated-domains': [`applinks:${SECRET}.example`],
      'com.apple.security.application-groups': [`group.${SECRET}`],
      'keychain-access-groups': ['$(AppIdentifierPrefix)$(PRODUCT_BUNDLE_IDENTIFIER)'],
    }),
    'ios/Pantry/PrivacyInfo.xcprivacy': plist({
      NSPrivacyAccessedAPITypes: [
        {
          NSPrivacyAccessedAPIType: 'NSPrivacyAccessedAPICategoryDiskSpace',
          NSPrivacyAccessedAPITypeReasons: ['85F4.1'],
        },
      ],
    }),
    'ios/Pantry/AppDelegate.mm': APP_DELEGATE,
    'ios/Pantry/ding.caf': 'a sound',
    'ios/Pantry/de.lproj/InfoPlist.strings': '"NSCameraUsageDescription" = "Liest Etiketten";\n',
    'ios/Pantry/Images.xcassets/AppIcon.appiconset/small.png': png(40),
    'ios/Pantry/Images.xcassets/AppIcon.appiconset/large.png': png(256),
    'android/settings.gradle': "include ':app'\n",
    'android/build.gradle': 'buildscript {\n    ext {\n        minSdkVersion = 26\n    }\n}\n',
    'android/gradle.properties': `VERSION_CODE=412\nUPLOAD_PASSWORD=password-${SECRET}\n`,
    'android/app/build.gradle': BUILD_GRADLE,
    'android/app/release.keystore': `keystore-${SECRET}`,
    'android/app/proguard-rules.pro': `-keep class com.${SECRET}.** { *; }\n`,
    [`${main}/AndroidManifest.xml`]: MANIFEST,
    [`${main}/assets/fonts/Brand.ttf`]: 'a font',
    [`${main}/java/pantry/SyncService.kt`]: 'class SyncService : Service() {}\n',
    [`${main}/res/values/strings.xml`]: `<resources><string name="app_name">Pantry</string><string name="facebook_id">${SECRET}</string></resources>`,
    [`${main}/res/values/colors.xml`]: '<resources><color name="brand">#AA3300</color></resources>',
    [`${main}/res/values/styles.xml`]:
      '<resources><style name="AppTheme" parent="Theme.AppCompat.DayNight.NoActionBar"><item name="colorAccent">@color/brand</item></style></resources>',
    [`${main}/res/xml/network.xml`]: `<network-security-config><domain-config><domain>${SECRET}.example</domain></domain-config></network-security-config>`,
    [`${main}/res/drawable-hdpi/bell.png`]: png(24),
    [`${main}/res/mipmap-xxxhdpi/ic_launcher.png`]: png(192),
    [`${main}/res/raw/ding.mp3`]: 'a sound',
  };
  return Object.fromEntries(
    Object.entries(files).map(([path, content]) => [root === '.' ? path : `${root}/${path}`, content]),
  );
}
