// App configs as teams write them: Expo's own keys, and the common plugins with the options that their docs show.
import type { Dictionary } from '@/lib/native/settings/setting';
import { plist } from '@/tests/native/settings/legacy-app';

const IMAGE = './image.png';

/** The files that the cases name, but for the image. */
export const CASE_FILES = {
  'ping.wav': 'RIFF',
  'Pantry.ttf': 'font',
  'google-services.json': { project_info: { project_number: '1' } },
  'GoogleService-Info.plist': plist({
    REVERSED_CLIENT_ID: 'com.googleusercontent.apps.456',
    GOOGLE_APP_ID: '1:2:ios:3',
  }),
};

const FIREBASE = {
  ios: { googleServicesFile: './GoogleService-Info.plist' },
  android: { googleServicesFile: './google-services.json' },
};

/** The plugins that are followed by a rule alone. A recording names the version of each of the others. */
export const UNRECORDED = {
  '@react-native-firebase/auth': '26.4.0',
  '@react-native-google-signin/google-signin': '17.0.0',
};

export const PLUGIN_CASES: Record<string, Dictionary> = {
  bare: {},
  keys: {
    version: '2.3.4',
    scheme: ['pantry', 'larder'],
    orientation: 'portrait',
    icon: IMAGE,
    userInterfaceStyle: 'automatic',
    backgroundColor: '#102030',
    primaryColor: '#405060',
    locales: { fr: { ios: { NSCameraUsageDescription: 'Pour scanner' } } },
    ios: {
      supportsTablet: true,
      buildNumber: '12',
      appleTeamId: 'ABCDE12345',
      usesAppleSignIn: true,
      associatedDomains: ['applinks:pantry.example'],
      config: { usesNonExemptEncryption: false },
      infoPlist: { UIBackgroundModes: ['audio'] },
      privacyManifests: { NSPrivacyTracking: false },
    },
    android: {
      versionCode: 12,
      allowBackup: false,
      softwareKeyboardLayoutMode: 'pan',
      predictiveBackGestureEnabled: true,
      adaptiveIcon: { foregroundImage: IMAGE, backgroundColor: '#ffffff' },
      permissions: ['CAMERA'],
      blockedPermissions: ['android.permission.RECORD_AUDIO'],
      intentFilters: [{ action: 'VIEW', data: [{ scheme: 'https', host: 'pantry.example' }], category: ['DEFAULT'] }],
    },
    plugins: ['expo-system-ui'],
  },
  'expo-defaults': {
    plugins:
      'apple-authentication asset audio background-task brightness calendar camera cellular contacts document-picker file-system font image image-picker local-authentication localization location mail-composer media-library notifications router screen-orientation secure-store sensors sharing sqlite task-manager tracking-transparency video web-browser'
        .split(' ')
        .map((name) => `expo-${name}`),
  },
  'expo-dev-client': { plugins: ['expo-dev-client'] },
  'expo-updates': {
    runtimeVersion: '1.0.0',
    updates: { url: 'https://updates.example/pantry' },
    plugins: ['expo-updates'],
  },
  'expo-options': {
    plugins: [
      ['expo-splash-screen', { image: IMAGE, imageWidth: 200, backgroundColor: '#102030' }],
      ['expo-notifications', { icon: IMAGE, color: '#102030', defaultChannel: 'news', sounds: ['./ping.wav'] }],
      ['expo-font', { fonts: ['./Pantry.ttf'] }],
      ['expo-camera', { cameraPermission: 'To scan', microphonePermission: false, recordAudioAndroid: false }],
      ['expo-location', { isIosBackgroundLocationEnabled: true, isAndroidBackgroundLocationEnabled: true }],
      ['expo-video', { supportsBackgroundPlayback: true, supportsPictureInPicture: true }],
      ['expo-screen-orientation', { initialOrientation: 'DEFAULT' }],
      ['expo-secure-store', { faceIDPermission: 'To sign in' }],
    ],
  },
  'build-properties': {
    plugins: [
      [
        'expo-build-properties',
        {
          android: { minSdkVersion: 28, usesCleartextTraffic: true, extraProguardRules: '-keep class a.b.** { *; }' },
          ios: { deploymentTarget: '18.0', useFrameworks: 'static' },
        },
      ],
    ],
  },
  firebase: {
    ...FIREBASE,
    plugins: ['app', 'auth', 'crashlytics', 'messaging', 'perf'].map((name) => `@react-native-firebase/${name}`),
  },
  'google-signin-firebase': { ...FIREBASE, plugins: ['@react-native-google-signin/google-signin'] },
  'google-signin': {
    plugins: [['@react-native-google-signin/google-signin', { iosUrlScheme: 'com.googleusercontent.apps.123' }]],
  },
  community: {
    plugins: [
      '@config-plugins/react-native-webrtc',
      '@react-native-community/datetimepicker',
      '@sentry/react-native',
      'expo-quick-actions',
      'react-native-ble-plx',
      'react-native-compressor',
      'react-native-edge-to-edge',
      'react-native-nfc-manager',
      'react-native-video',
      'react-native-vision-camera',
      ['react-native-maps', { androidGoogleMapsApiKey: 'one', iosGoogleMapsApiKey: 'two' }],
      ['react-native-permissions', { iosPermissions: ['Camera'] }],
    ],
  },
};
