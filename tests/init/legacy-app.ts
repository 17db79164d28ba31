import type { Files } from '../support/scratch';

export const MANIFEST = {
  name: 'kites',
  version: '2.4.0',
  scripts: { start: 'react-native start', postinstall: 'patch-package' },
  dependencies: {
    'left-pad': '1.3.0',
    react: '18.2.0',
    'react-native': '0.74.3',
    'react-native-config': '^1.5.2',
    'react-native-keychain': '^8.2.0',
    'react-native-push-notification': '^8.1.1',
    'react-native-splash-screen': '^3.3.0',
    'react-native-svg': '^15.4.0',
  },
  devDependencies: {
    '@react-native/babel-preset': '0.74.85',
    '@react-native/metro-config': '0.74.85',
    'babel-plugin-module-resolver': '^5.0.2',
    'babel-plugin-transform-remove-console': '^6.9.4',
    jest: '^29.6.3',
    'patch-package': '^8.0.0',
    'react-native-svg-transformer': '^1.3.0',
  },
  jest: { preset: 'react-native' },
};

/** A React Native CLI app whose dependencies are real, so that real Expo can bundle it too. */
export const LEGACY_APP: Files = {
  'package.json': MANIFEST,
  'app.json': { name: 'Kites', displayName: 'Kites' },
  'tsconfig.json': { compilerOptions: { strict: true } },
  '.gitignore': 'node_modules\n.env\n',
  '.env': 'API_URL=https://api.example.com\nSIGNING_KEY=not-for-the-bundle\n',
  'babel.config.js': `module.exports = {
  presets: ['module:@react-native/babel-preset'],
  plugins: [['module-resolver', { root: ['./src'], extensions: ['.js', '.tsx'], alias: { '@art': './art' } }]],
  env: { production: { plugins: [['transform-remove-console', { exclude: ['error'] }]] } },
};
`,
  'metro.config.js': `const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');
const defaults = getDefaultConfig(__dirname);
const { assetExts, sourceExts } = defaults.resolver;
module.exports = mergeConfig(defaults, {
  transformer: { babelTransformerPath: require.resolve('react-native-svg-transformer') },
  resolver: { assetExts: [...assetExts.filter((each) => each !== 'svg'), 'lottie'], sourceExts: [...sourceExts, 'svg'] },
});
`,
  'index.js': `import { AppRegistry } from 'react-native';
import './src/start-up';
import App from './src/App';
import { name } from './app.json';

AppRegistry.registerComponent(name, () => App);
`,
  'src/start-up.js': `import PushNotification from 'react-native-push-notification';

globalThis.phase = 'started-up';
console.log('only-while-developing');
PushNotification.configure({ onNotification() {} });
`,
  'src/App.tsx': `import { useEffect } from 'react';
import SplashScreen from 'react-native-splash-screen';
import { Home } from 'screens/Home';

export default function App() {
  useEffect(() => SplashScreen.hide(), []);
  return <Home />;
}
`,
  'src/screens/Home.tsx': `import pad from 'left-pad';
import 'left-pad/team';
import { Text } from 'react-native';
import Config from 'react-native-config';
import { getGenericPassword } from 'react-native-keychain';
import Kite from '@art/kite.svg';

const flight = require('@art/flight.lottie');

export const Home = () => (
  <Text onPress={() => getGenericPassword()}>
    <Kite /> {pad(Config.API_URL, flight)}
  </Text>
);
`,
  'art/kite.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M1 2h3z"/></svg>\n',
  'art/flight.lottie': 'flight',
  'patches/left-pad+1.3.0.patch': `diff --git a/node_modules/left-pad/team.js b/node_modules/left-pad/team.js
new file mode 100644
--- /dev/null
+++ b/node_modules/left-pad/team.js
@@ -0,0 +1 @@
+globalThis.note = 'patched by the team';
`,
  'android/settings.gradle': "rootProject.name = 'Kites'\ninclude ':app'\n",
  'android/app/build.gradle':
    'android {\n  namespace "com.example.kites"\n  defaultConfig {\n    applicationId "com.example.kites"\n  }\n}\n',
  'android/app/src/main/AndroidManifest.xml': `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.CAMERA" />
  <application android:name=".MainApplication" android:allowBackup="false" />
</manifest>
`,
  'ios/Podfile': "target 'Kites' do\nend\n",
  'ios/Kites/Info.plist': `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0">
<dict>
  <key>CFBundleIdentifier</key>
  <string>com.example.kites</string>
  <key>NSCameraUsageDescription</key>
  <string>Photograph your kite</string>
</dict>
</plist>
`,
};
