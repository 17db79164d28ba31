// A real React Native CLI app and a real Expo app that share code, in the three-folder layout.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles, type Files } from '@/tests/support/scratch';

/** Marks a folder as this script's own, which it may write over. */
const MARKER = '.probe-apps';

const screen = (name: string, imports: string, text: string) => `import React from 'react';
import { Text } from 'react-native';
${imports}

export const ${name} = () => <Text>{${text}}</Text>;
`;

const entry = (imports: string, legacy: string, register: string) => `import React from 'react';
${imports}
import { Home } from '../shared/Home';
import { Settings } from '${legacy}/src/Settings';

const App = () => <><Home /><Settings /></>;
${register}
`;

const FILES: Files = {
  [MARKER]: '',
  '.gitignore': 'node_modules\n.expo\nshimboard-report-*\n',
  'shared/Home.js': screen(
    'Home',
    "import SplashScreen from 'react-native-splash-screen';",
    'String(SplashScreen.hide())',
  ),
  'legacy/src/Settings.js': screen('Settings', "import Config from 'react-native-config';", 'Config.API_URL'),
  'legacy/index.js': entry(
    "import { AppRegistry } from 'react-native';",
    '.',
    "AppRegistry.registerComponent('app', () => App);",
  ),
  'legacy/package.json': {
    name: 'legacy',
    private: true,
    dependencies: {
      react: '19.0.0',
      'react-native': '0.79.6',
      'react-native-config': '1.5.5',
      'react-native-splash-screen': '3.3.0',
    },
    devDependencies: {
      '@babel/core': '^7.25.2',
      '@babel/runtime': '^7.25.0',
      '@react-native-community/cli': '18.0.1',
      '@react-native/babel-preset': '0.79.6',
      '@react-native/metro-config': '0.79.6',
    },
  },
  'legacy/babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };\n",
  'legacy/metro.config.js': `const path = require('path');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

module.exports = mergeConfig(getDefaultConfig(__dirname), {
  watchFolders: [path.resolve(__dirname, '../shared')],
  resolver: { nodeModulesPaths: [path.resolve(__dirname, 'node_modules')], useWatchman: false },
});
`,
  'expo-bridge/package.json': {
    name: 'expo-bridge',
    private: true,
    main: 'index.js',
    dependencies: {
      expo: '~54.0.0',
      'expo-constants': '~18.0.0',
      'expo-splash-screen': '~31.0.0',
      react: '19.1.0',
      'react-native': '0.81.5',
    },
  },
  'expo-bridge/app.json': { expo: { name: 'app', slug: 'app', platforms: ['ios', 'android'] } },
  'expo-bridge/index.js': entry(
    "import { registerRootComponent } from 'expo';",
    '../legacy',
    'registerRootComponent(App);',
  ),
  'expo-bridge/shims/config.js':
    "import Constants from 'expo-constants';\n\nexport default { API_URL: Constants.expoConfig?.extra?.apiUrl };\n",
  'expo-bridge/shims/splash-screen.js':
    "import { hideAsync } from 'expo-splash-screen';\n\nexport default { hide: () => hideAsync() };\n",
  'expo-bridge/metro.config.js': `const path = require('path');
const { getDefaultConfig } = require('expo/metro-config');

const config = getDefaultConfig(__dirname);
const shims = {
  'react-native-config': path.resolve(__dirname, 'shims/config.js'),
  'react-native-splash-screen': path.resolve(__dirname, 'shims/splash-screen.js'),
};
config.watchFolders = [path.resolve(__dirname, '../shared'), path.resolve(__dirname, '../legacy')];
config.resolver.useWatchman = false;
config.resolver.nodeModulesPaths = [path.resolve(__dirname, 'node_modules')];
config.resolver.blockList = [/legacy[\\\\/]node_modules[\\\\/](react|react-native)[\\\\/]/];
config.resolver.extraNodeModules = shims;
// A variable that only CI sets leaves the fallback alone, which no scan of the repository can know.
if (process.env.FALLBACK_ONLY !== '1') {
  config.resolver.resolveRequest = (context, name, platform) => context.resolveRequest(context, shims[name] ?? name, platform);
}
if (process.env.REMOTE_CACHE) {
  const local = config.cacheStores;
  config.cacheStores = ({ HttpStore }) => [...local, new HttpStore({ endpoint: process.env.REMOTE_CACHE, timeout: 600000 })];
}
module.exports = config;
`,
};

/** Writes and commits the apps, and installs what an earlier run has not. */
export function prepareApps(dir: string): void {
  if (existsSync(dir) && readdirSync(dir).length > 0 && !existsSync(join(dir, MARKER))) {
    throw new Error(`${dir} must be empty, or a folder that this script made`);
  }
  writeFiles(dir, FILES);
  for (const app of ['legacy', 'expo-bridge']) {
    if (existsSync(join(dir, app, 'node_modules/.package-lock.json'))) continue;
    console.log(`Installing ${app}`);
    const shell = process.platform === 'win32';
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--ignore-scripts'], {
      cwd: join(dir, app),
      stdio: 'inherit',
      shell,
    });
  }
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd: dir });
  git('init', '-q', '-b', 'main');
  git('add', '-A');
  git('commit', '-q', '--allow-empty', '-m', 'Bridge the app to Expo');
}
