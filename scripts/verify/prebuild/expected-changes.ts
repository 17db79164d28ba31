// The facts that prebuild changes and that are no settings, each with its reason. docs/native.md lists them too.
import type { Fact } from './facts';

const EXPECTED: [key: RegExp, text: RegExp, reason: string][] = [
  [
    /^CFBundle(?:Executable|PackageType|Signature|InfoDictionaryVersion)$|^LSMinimumSystemVersion$|^RCT(?:NewArchEnabled|MetroPort)$/,
    /./,
    'Xcode or React Native derives it',
  ],
  [/^CFBundleDevelopmentRegion$/, /^=en$/, "React Native's template"],
  [/^NSLocationWhenInUseUsageDescription$/, /^=$/, "React Native's template"],
  [/^UIRequiredDeviceCapabilities$/, /armv7/, "React Native's template"],
  [/^UIViewControllerBasedStatusBarAppearance$/, /false/, "React Native's template"],
  [/^NSAppTransportSecurity$/, /\/localhost\/NSExceptionAllowsInsecureHTTPLoads=true/, "React Native's template"],
  [
    /DevSettingsActivity$|^android:usesCleartextTraffic$/,
    /DevSettings|\$\{usesCleartextTraffic\}/,
    "React Native's template, for debug builds",
  ],
  [
    /^UILaunchStoryboardName$|^android:(?:theme|icon|roundIcon)$/,
    /./,
    'Prebuild names the icon and the launch screen itself',
  ],
  [/^android:name$/, /./, 'Prebuild names the start-up classes itself'],
  [/^android:label$/, /^activity=/, "The activity takes the application's label"],
  [/^aps-environment$/, /./, 'Signing decides the value'],
  [/^android:screenOrientation$/, /=unspecified$/, "Android's default"],
  [
    /^intent-filter$/,
    /\.action\.MAIN$|\.category\.\w*LAUNCHER$/,
    "It moves to the alias that keeps the launcher's name",
  ],
  [/./, /^activity-alias android:targetActivity=.*\.MainActivity$/, 'Prebuild names the start-up classes itself'],
];

export function isExpectedChange({ key, text }: Fact): boolean {
  return EXPECTED.some(([keys, texts]) => keys.test(key) && texts.test(text));
}
