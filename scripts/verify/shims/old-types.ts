/**
 * Where the types of each old package are, as npm installs them. A member is held against the first release that has
 * it. react-native-mail has no types anywhere, and shims that pass every member on have none of their own.
 */
export const OLD_TYPES: Record<string, string[]> = {
  '@react-native-clipboard/clipboard': ['@react-native-clipboard/clipboard@1.17.1'],
  '@react-native-community/checkbox': ['@react-native-community/checkbox@0.6.0'],
  '@react-native-community/geolocation': ['@react-native-community/geolocation@3.4.0'],
  '@react-native-community/push-notification-ios': ['@react-native-community/push-notification-ios@1.12.0'],
  'react-native-biometrics': ['react-native-biometrics@3.0.1'],
  'react-native-bootsplash': ['react-native-bootsplash@7.3.3'],
  'react-native-device-info': ['react-native-device-info@15.0.2'],
  'react-native-document-picker': ['react-native-document-picker@9.3.1', 'react-native-document-picker@8.2.2'],
  'react-native-fast-image': ['react-native-fast-image@8.18.0'],
  'react-native-fs': ['react-native-fs@2.20.0'],
  'react-native-haptic-feedback': ['react-native-haptic-feedback@3.0.0'],
  'react-native-image-picker': ['react-native-image-picker@8.3.0'],
  'react-native-keep-awake': ['@types/react-native-keep-awake@2'],
  'react-native-linear-gradient': ['react-native-linear-gradient@2.8.3'],
  'react-native-localize': ['react-native-localize@3.7.2', 'react-native-localize@2.2.6'],
  'react-native-orientation-locker': ['react-native-orientation-locker@1.7.0'],
  'react-native-push-notification': ['@types/react-native-push-notification@8.1.4'],
  'react-native-restart': ['react-native-restart@0.0.29'],
  'react-native-splash-screen': ['react-native-splash-screen@3.3.0'],
  'react-native-store-review': ['react-native-store-review@0.5.0'],
};
