// What each SDK's template gives before the app config is applied, as far as settings go.
import type { Dictionary } from '../setting';

export const PATHS = {
  manifest: 'android/app/src/main/AndroidManifest.xml',
  strings: 'android/app/src/main/res/values/strings.xml',
  colors: 'android/app/src/main/res/values/colors.xml',
  colorsNight: 'android/app/src/main/res/values-night/colors.xml',
  styles: 'android/app/src/main/res/values/styles.xml',
  appBuildGradle: 'android/app/build.gradle',
  projectBuildGradle: 'android/build.gradle',
  gradleProperties: 'android/gradle.properties',
  proguard: 'android/app/proguard-rules.pro',
  podfile: 'ios/Podfile',
  googleServices: 'ios/app/GoogleService-Info.plist',
} as const;

export const TEMPLATE_PERMISSIONS = [
  'INTERNET',
  'SYSTEM_ALERT_WINDOW',
  'VIBRATE',
  'READ_EXTERNAL_STORAGE',
  'WRITE_EXTERNAL_STORAGE',
].map((name) => `android.permission.${name}`);

export function osVersionsOf(sdk: number): Record<string, string> {
  return {
    IPHONEOS_DEPLOYMENT_TARGET: sdk >= 56 ? '16.4' : sdk >= 52 ? '15.1' : '13.4',
    minSdkVersion: sdk >= 52 ? '24' : '23',
    targetSdkVersion: sdk >= 54 ? '36' : sdk >= 53 ? '35' : '34',
    compileSdkVersion: sdk >= 58 ? '37' : sdk >= 54 ? '36' : sdk >= 52 ? '35' : '34',
  };
}

export function templateInfoPlist(sdk: number): Dictionary {
  const scene = {
    UISceneConfigurationName: 'Default Configuration',
    UISceneDelegateClassName: '$(PRODUCT_MODULE_NAME).SceneDelegate',
  };
  const scenes = {
    UIApplicationSupportsMultipleScenes: false,
    UISceneConfigurations: { UIWindowSceneSessionRoleApplication: [scene] },
  };
  return {
    CADisableMinimumFrameDurationOnPhone: true,
    CFBundleDevelopmentRegion: '$(DEVELOPMENT_LANGUAGE)',
    CFBundleName: '$(PRODUCT_NAME)',
    NSAppTransportSecurity: { NSAllowsArbitraryLoads: false, NSAllowsLocalNetworking: true },
    UIRequiredDeviceCapabilities: ['arm64'],
    UIStatusBarStyle: 'UIStatusBarStyleDefault',
    UIViewControllerBasedStatusBarAppearance: sdk >= 58,
    ...(sdk >= 58 && { UIApplicationSceneManifest: scenes }),
  };
}

/** The text files have the lines that settings stand on, and those that plugins look for to add their own. */
export function templateFiles(sdk: number): Map<string, string> {
  return new Map([
    [PATHS.manifest, manifest(sdk)],
    [PATHS.strings, '<resources/>'],
    [PATHS.colors, '<resources><color name="colorPrimary">#023c69</color></resources>'],
    [PATHS.colorsNight, '<resources/>'],
    [PATHS.styles, STYLES],
    [PATHS.appBuildGradle, APP_SCRIPT],
    [PATHS.projectBuildGradle, ROOT_SCRIPT],
    [PATHS.gradleProperties, `android.enableMinifyInReleaseBuilds=${sdk >= 58}\n`],
    [PATHS.proguard, ''],
    [PATHS.podfile, PODFILE],
  ]);
}

function manifest(sdk: number): string {
  const limitOf = (name: string): string =>
    sdk >= 55 && name.endsWith('_STORAGE') ? ' android:maxSdkVersion="32"' : '';
  const changes = `keyboard|keyboardHidden|orientation|screenSize|screenLayout|uiMode${sdk >= 55 ? '|smallestScreenSize' : ''}${sdk >= 56 ? '|assetsPaths' : ''}`;
  return `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    ${TEMPLATE_PERMISSIONS.map((name) => `<uses-permission android:name="${name}"${limitOf(name)}/>`).join('')}
    <queries><intent>
      <action android:name="android.intent.action.VIEW"/>
      <category android:name="android.intent.category.BROWSABLE"/>
      <data android:scheme="https"/>
    </intent></queries>
    <application android:name=".MainApplication" android:label="@string/app_name" android:theme="@style/AppTheme" android:supportsRtl="true">
      <activity android:name=".MainActivity" android:configChanges="${changes}" android:launchMode="singleTask" android:exported="true">
        <intent-filter>
          <action android:name="android.intent.action.MAIN"/>
          <category android:name="android.intent.category.LAUNCHER"/>
        </intent-filter>
      </activity>
    </application>
  </manifest>`;
}

const STYLES = `<resources><style name="AppTheme" parent="Theme.AppCompat.DayNight.NoActionBar">
  <item name="colorPrimary">@color/colorPrimary</item>
</style></resources>`;

const APP_SCRIPT = `apply plugin: "com.android.application"
apply plugin: "com.facebook.react"

android {
    defaultConfig {
    }
    signingConfigs {
        debug {
        }
    }
    buildTypes {
        release {
            signingConfig signingConfigs.debug
            minifyEnabled findProperty('android.enableMinifyInReleaseBuilds')
        }
    }
}

dependencies {
    implementation("com.facebook.react:react-android")
}
`;

const ROOT_SCRIPT = `buildscript {
  repositories {
    mavenCentral()
  }
  dependencies {
  }
}

allprojects {
  repositories {
    mavenCentral()
  }
}
`;

const PODFILE = `target 'app' do
  use_expo_modules!

  post_install do |installer|
  end
end
`;
