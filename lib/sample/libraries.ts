// The native packages of the sample, a hiking app, and how its code uses them.

export interface Usage {
  name: string;
  version: string;
  /** What stands between `import` and `from`. */
  binding: string;
  /** JSX elements or statements. */
  code: string[];
}

export interface Library extends Usage {
  /** The Expo module that takes over, and the default export of the shim that calls it. */
  successor?: Usage & { shim: string };
}

function usage(spec: string, binding: string, ...code: string[]): Usage {
  const at = spec.lastIndexOf('@');
  return { name: spec.slice(0, at), version: spec.slice(at + 1), binding, code };
}

const moving = (from: Usage, to: Usage, shim = ''): Library => ({ ...from, successor: { ...to, shim } });

export const LIBRARIES = {
  screens: usage('react-native-screens@4.16.0', '{ enableFreeze }', 'enableFreeze(true)'),
  safeArea: usage('react-native-safe-area-context@5.6.0', '{ SafeAreaView }', '<SafeAreaView />'),
  gestures: usage('react-native-gesture-handler@2.28.0', '{ RectButton }', '<RectButton />'),
  animation: usage('react-native-reanimated@3.19.1', 'Animated', '<Animated.View />'),
  svg: usage('react-native-svg@15.12.1', 'Svg', '<Svg height={80} />'),
  storage: usage('@react-native-async-storage/async-storage@2.2.0', 'Storage', "Storage.setItem('last', title)"),
  network: usage('@react-native-community/netinfo@11.4.1', 'NetInfo', 'NetInfo.refresh()'),
  maps: usage('react-native-maps@1.20.1', 'MapView', '<MapView mapType="terrain" />'),
  sentry: usage('@sentry/react-native@7.2.0', '* as Sentry', 'Sentry.captureMessage(title)'),

  files: usage('react-native-fs@2.20.0', 'RNFS', 'RNFS.readDir(RNFS.DocumentDirectoryPath)', 'RNFS.unlink(uri)'),
  push: usage(
    'react-native-push-notification@8.1.1',
    'Push',
    'Push.configure({})',
    'Push.localNotification({ title })',
  ),
  video: usage('react-native-video@6.16.1', 'Video', '<Video source={{ uri }} />'),
  camera: usage('react-native-camera@4.2.1', '{ RNCamera }', '<RNCamera type={RNCamera.Constants.Type.back} />'),
  nearby: usage('react-native-google-nearby-messages@1.0.22', '{ publish }', 'publish(title)'),
  beacon: usage('@sample/rescue-beacon@1.4.0', 'Beacon', 'Beacon.pair()'),

  splash: moving(
    usage('react-native-splash-screen@3.3.0', 'SplashScreen', 'SplashScreen.hide()', 'SplashScreen.show()'),
    usage('expo-splash-screen@31.0.10', '* as Splash'),
    '{\n  hide: () => Splash.hideAsync(),\n  show: () => {},\n}',
  ),
  config: moving(
    usage('react-native-config@1.5.5', 'Config', 'fetch(Config.API_URL)', 'fetch(Config.TILES_URL)'),
    usage('expo-constants@18.0.10', 'Constants'),
    '{\n  API_URL: Constants.expoConfig?.extra?.apiUrl,\n  TILES_URL: Constants.expoConfig?.extra?.tilesUrl,\n}',
  ),
  device: moving(
    usage('react-native-device-info@14.0.4', 'DeviceInfo', 'DeviceInfo.getModel()', 'DeviceInfo.isTablet()'),
    usage('expo-device@8.0.9', '* as Device'),
    '{\n  getModel: () => Device.modelName,\n  isTablet: () => Device.deviceType === Device.DeviceType.TABLET,\n}',
  ),
  location: moving(
    usage('react-native-geolocation-service@5.3.1', 'Geolocation', 'Geolocation.getCurrentPosition(onChange)'),
    usage('expo-location@19.0.7', '* as Location'),
    '{\n  getCurrentPosition: (done: () => void) => Location.getCurrentPositionAsync().then(done),\n}',
  ),
  photos: moving(
    usage('react-native-image-crop-picker@0.42.0', 'Picker', 'Picker.openPicker({})', 'Picker.openCamera({})'),
    usage('expo-image-picker@17.0.8', '* as ImagePicker'),
    '{\n  openPicker: () => ImagePicker.launchImageLibraryAsync(),\n  openCamera: () => ImagePicker.launchCameraAsync(),\n}',
  ),
  documents: moving(
    usage('react-native-document-picker@9.3.1', 'DocumentPicker', 'DocumentPicker.pickSingle()'),
    usage('expo-document-picker@14.0.7', '{ getDocumentAsync }'),
    '{\n  pickSingle: async () => (await getDocumentAsync()).assets?.[0],\n}',
  ),
  speech: moving(
    usage('react-native-tts@4.1.1', 'Tts', 'Tts.speak(title)', 'Tts.stop()'),
    usage('expo-speech@14.0.7', '* as Speech'),
    '{\n  speak: (text: string) => Speech.speak(text),\n  stop: () => Speech.stop(),\n}',
  ),
  biometrics: moving(
    usage('react-native-touch-id@4.4.1', 'TouchID', 'TouchID.authenticate(title)'),
    usage('expo-local-authentication@17.0.7', '{ authenticateAsync }'),
    '{\n  authenticate: (promptMessage: string) => authenticateAsync({ promptMessage }),\n}',
  ),
  haptics: moving(
    usage('react-native-haptic-feedback@2.3.3', 'Haptics', "Haptics.trigger('impactLight')"),
    usage('expo-haptics@15.0.7', '{ impactAsync }'),
    '{\n  trigger: () => impactAsync(),\n}',
  ),
  // Its shim lacks resetGenericPassword.
  keychain: moving(
    usage(
      'react-native-keychain@10.0.0',
      'Keychain',
      'Keychain.getGenericPassword()',
      'Keychain.resetGenericPassword()',
    ),
    usage('expo-secure-store@15.0.7', '{ getItemAsync }'),
    "{\n  getGenericPassword: async () => ({ password: await getItemAsync('session') }),\n}",
  ),
  image: moving(
    usage('react-native-fast-image@8.6.3', 'FastImage', '<FastImage resizeMode={FastImage.resizeMode.cover} />'),
    usage('expo-image@3.0.10', '{ Image }', '<Image contentFit="cover" />'),
    "Object.assign((props: object) => <Image {...props} />, { resizeMode: { cover: 'cover' } })",
  ),
  gradient: moving(
    usage('react-native-linear-gradient@2.8.3', 'Gradient', "<Gradient colors={['teal', 'white']} />"),
    usage('expo-linear-gradient@15.0.7', '{ LinearGradient }', "<LinearGradient colors={['teal', 'white']} />"),
    'LinearGradient',
  ),
  clipboard: moving(
    usage('@react-native-clipboard/clipboard@1.16.3', 'Clipboard', 'Clipboard.setString(uri)'),
    usage('expo-clipboard@8.0.7', '{ setStringAsync }', 'setStringAsync(uri)'),
    '{\n  setString: (text: string) => setStringAsync(text),\n}',
  ),
  locale: moving(
    usage('react-native-localize@3.5.1', 'Localize', 'Localize.getLocales()'),
    usage('expo-localization@17.0.7', '{ getLocales }', 'getLocales()'),
    '{\n  getLocales: () => getLocales(),\n}',
  ),
  browser: moving(
    usage('react-native-safari-view@2.1.0', 'SafariView', 'SafariView.show({ url: uri })'),
    usage('expo-web-browser@15.0.9', '{ openBrowserAsync }', 'openBrowserAsync(uri)'),
    '{\n  show: ({ url }: { url: string }) => openBrowserAsync(url),\n}',
  ),
  review: moving(
    usage('react-native-in-app-review@4.3.5', 'InAppReview', 'InAppReview.RequestInAppReview()'),
    usage('expo-store-review@9.0.8', '{ requestReview }', 'requestReview()'),
  ),
  awake: moving(
    usage('react-native-keep-awake@4.0.0', 'KeepAwake', 'KeepAwake.activate()'),
    usage('expo-keep-awake@15.0.7', '{ activateKeepAwakeAsync }', 'activateKeepAwakeAsync()'),
  ),
  orientation: moving(
    usage('react-native-orientation-locker@1.7.0', 'Orientation', 'Orientation.unlockAllOrientations()'),
    usage('expo-screen-orientation@9.0.7', '{ unlockAsync }', 'unlockAsync()'),
  ),
  mail: moving(
    usage('react-native-mail@6.1.1', 'Mailer', 'Mailer.mail({ subject: title }, onChange)'),
    usage('expo-mail-composer@15.0.7', '{ composeAsync }', 'composeAsync({ subject: title })'),
  ),
} satisfies Record<string, Library>;

export type LibraryId = keyof typeof LIBRARIES;

export const libraryOf = (id: LibraryId): Library => LIBRARIES[id];
