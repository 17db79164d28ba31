// The usual reasons to edit AppDelegate, MainActivity or MainApplication, and what takes the place of each.

export interface CodeTopic {
  name: string;
  label: string;
  pattern: RegExp;
  serves?: string[];
  steps: string;
}

export const CODE_TOPICS: CodeTopic[] = [
  {
    name: 'linking',
    label: 'hands links to React Native',
    pattern: /RCTLinkingManager/,
    steps: "Expo's own AppDelegate hands links to React Native. Nothing is left to do unless a plugin replaces it.",
  },
  {
    name: 'firebase',
    label: 'starts Firebase',
    pattern: /FIRApp\b|FirebaseApp\./,
    serves: ['@react-native-firebase/app', 'react-native-firebase'],
    steps:
      'List "@react-native-firebase/app" under "plugins", and set ios.googleServicesFile. Its plugin starts Firebase.',
  },
  {
    name: 'splash',
    label: 'shows the splash screen',
    pattern: /RNBootSplash|RNSplashScreen|\bSplashScreen\.show/,
    serves: ['react-native-bootsplash', 'react-native-splash-screen', 'react-native-lottie-splash-screen'],
    steps:
      "List the splash package's plugin. If it has none, move to expo-splash-screen. For react-native-splash-screen: shimboard shim react-native-splash-screen --write",
  },
  {
    name: 'expo-splash',
    label: "shows Expo's splash screen",
    pattern: /\bSplashScreenManager\./,
    serves: ['expo-splash-screen'],
    steps: 'List "expo-splash-screen" under "plugins". Its plugin writes this line.',
  },
  {
    name: 'push',
    label: 'passes on push notifications',
    pattern: /RNCPushNotificationIOS|RNNotifications|RCTPushNotificationManager/,
    serves: [
      '@react-native-community/push-notification-ios',
      'react-native-push-notification',
      'react-native-notifications',
    ],
    steps:
      'expo-notifications receives these calls by itself. To keep the old package, forward them from an ExpoAppDelegateSubscriber in a local module.',
  },
  {
    name: 'notification-center',
    label: 'handles notifications',
    pattern:
      /UNUserNotificationCenter|didRegisterForRemoteNotifications|didFailToRegisterForRemote|didReceiveRemoteNotification/,
    steps:
      'expo-notifications, Notifee and React Native Firebase each take these calls by themselves: with one of them, drop this. Handling of your own goes in an ExpoAppDelegateSubscriber in a local module.',
  },
  {
    name: 'voip',
    label: 'handles calls',
    pattern: /PKPushRegistry|RNVoipPushNotificationManager|RNCallKeep/,
    steps:
      'Register for VoIP pushes in an ExpoAppDelegateSubscriber in a local module. iOS ends an app that takes such a push and reports no call, so try it on a device.',
  },
  {
    name: 'maps',
    label: 'gives Google Maps its key',
    pattern: /GMSServices/,
    serves: ['react-native-maps'],
    steps: 'Give the key to the react-native-maps plugin as "iosGoogleMapsApiKey".',
  },
  {
    name: 'orientation',
    label: 'locks the orientation',
    pattern: /\bOrientation[ .]getOrientation|OrientationActivityLifecycle|"onConfigurationChanged"/,
    serves: ['react-native-orientation-locker', 'react-native-orientation'],
    steps: 'expo-screen-orientation needs no native edit: shimboard shim react-native-orientation-locker --write',
  },
  {
    name: 'code-push',
    label: 'loads CodePush bundles',
    pattern: /\bCodePush\b/,
    serves: [
      'react-native-code-push',
      '@code-push-next/react-native-code-push',
      '@revopush/react-native-code-push',
      '@appzung/react-native-code-push',
    ],
    steps: "List your CodePush client's config plugin, or move to expo-updates. The two cannot run together.",
  },
  {
    name: 'updates',
    label: 'loads over-the-air bundles',
    pattern: /\bNitroOta|\bgetStoredBundlePath\(|\bHotUpdater\b|\bOtaHotUpdate\b/,
    serves: ['react-native-nitro-ota', '@hot-updater/react-native', 'react-native-ota-hot-update'],
    steps:
      "List your update client's config plugin, or move to expo-updates. Without either, the app only runs the bundle that it was built with.",
  },
  {
    name: 'navigation',
    label: 'starts React Native Navigation',
    pattern: /ReactNativeNavigation|Navigation(?:Activity|Application|ReactNativeHost)|RNNAppDelegate/,
    serves: ['react-native-navigation'],
    steps:
      "React Native Navigation replaces the classes that Expo's modules hook into. Move to React Navigation or Expo Router first.",
  },
  {
    name: 'gesture-root',
    label: 'wraps the root view for gestures',
    pattern: /RNGestureHandlerEnabledRootView/,
    serves: ['react-native-gesture-handler'],
    steps: 'Wrap the root component in <GestureHandlerRootView>, then drop this.',
  },
  {
    name: 'packages',
    label: 'registers native packages by hand',
    pattern: /\badd\(\s*(?:new\s+)?\w+Package\(/,
    steps:
      'Autolinking registers the packages of dependencies and of local modules. Move each package of your own into one: npx create-expo-module@latest --local',
  },
];
