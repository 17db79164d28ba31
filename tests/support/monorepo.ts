import { scanRepository } from '@/lib/scan/scan';
import { scratchFolder, type Files } from './scratch';

export const SPLASH = 'react-native-splash-screen';
export const CALLER = `import Splash from '${SPLASH}';\nexport const run = () => Splash.hide();\n`;
export const SHIM = `import * as Splash from 'expo-splash-screen';\nexport default { hide: () => Splash.hideAsync() };\n`;

export function manifest(names: string[], more: object = {}) {
  const range = (name: string) => ({ expo: '~54.0.0', 'react-native': '0.81.5' })[name] ?? '*';
  return { private: true, dependencies: Object.fromEntries(names.map((name) => [name, range(name)])), ...more };
}

export const legacyManifest = (...names: string[]) => manifest(['react-native', ...names], { name: 'legacy' });
export const expoManifest = (...names: string[]) =>
  manifest(['expo', 'react-native', ...names], { name: 'bridge', main: 'index.js' });

export function metroConfig(body = '') {
  return `const path = require('path');
const { getDefaultConfig } = require('expo/metro-config');
const here = (file) => path.resolve(__dirname, file);
const config = getDefaultConfig(__dirname);
config.watchFolders = [here('../shared'), here('../legacy')];
${body}
module.exports = config;
`;
}

export const FALLBACK = metroConfig(`config.resolver.extraNodeModules = { '${SPLASH}': here('shims/splash.ts') };`);
export const REDIRECT = metroConfig(`config.resolver.resolveRequest = (context, name, platform) =>
  context.resolveRequest(context, name === '${SPLASH}' ? here('shims/splash.ts') : name, platform);`);

/** The legacy app alone, with one use of one package that needs replacing. */
export const LEGACY: Files = {
  'legacy/package.json': legacyManifest(SPLASH),
  'legacy/index.js': "import './src/App';\n",
  'legacy/src/App.tsx': CALLER,
  'shared/boot.ts': 'export {};\n',
};

/** The three folders, with that use loaded by the Expo app and not redirected. */
export const STARTED: Files = {
  ...LEGACY,
  'expo-bridge/package.json': expoManifest('expo-splash-screen'),
  'expo-bridge/app.json': { expo: { name: 'app', slug: 'app' } },
  'expo-bridge/index.js': "import '../shared/boot';\nimport '../legacy/src/App';\n",
  'expo-bridge/metro.config.js': metroConfig(),
};

export const SHIMMED: Files = {
  ...STARTED,
  'expo-bridge/metro.config.js': REDIRECT,
  'expo-bridge/shims/splash.ts': SHIM,
};

/** One Expo app, whose native projects are still in git. */
export function inPlace(...names: string[]): Files {
  return { ...onPrebuild(...names), 'android/settings.gradle': '' };
}

export function onPrebuild(...names: string[]): Files {
  return {
    'package.json': expoManifest(...names),
    'app.json': { expo: { name: 'app' } },
    'index.js': "import './src/App';\n",
    'src/App.tsx': 'export {};\n',
  };
}

export async function scanFolder(dir: string, options: { ref?: string; baseline?: string } = {}) {
  const scan = await scanRepository({ dir, ...options });
  const of = (name = SPLASH) => scan.packages.find((each) => each.name === name)!;
  return {
    ...scan,
    of,
    statuses: Object.fromEntries(scan.packages.map(({ name, status }) => [name, status])),
    finding: (code: string) =>
      [...scan.findings, ...scan.packages.flatMap((each) => each.findings)].find((each) => each.code === code),
  };
}

export const scanFiles = (files: Files) => scanFolder(scratchFolder(files));
