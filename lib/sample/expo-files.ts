import { posix } from 'node:path';
import type { AppState } from './app-state';
import { dependenciesOf, REACT_NATIVE } from './legacy-files';
import { libraryOf, type LibraryId } from './libraries';
import { appSource, json, lines, usagesOf, type Files } from './source-files';

const shimPath = (id: LibraryId): string => `shims/${posix.basename(libraryOf(id).name)}.tsx`;

function shimSource(id: LibraryId): string {
  const { binding, name, shim } = libraryOf(id).successor!;
  return lines(`import ${binding} from '${name}';`, '', `export default ${shim};`);
}

function metroConfig({ shims }: AppState): string {
  const table = (mechanism: string): string[] =>
    [...shims].flatMap(([id, via]) => (via === mechanism ? `  '${libraryOf(id).name}': here('${shimPath(id)}'),` : []));
  return lines(
    "const path = require('path');",
    "const { getDefaultConfig } = require('expo/metro-config');",
    "const { dependencies } = require('./package.json');",
    '',
    'const here = (file) => path.resolve(__dirname, file);',
    'const config = getDefaultConfig(__dirname);',
    '',
    "config.watchFolders = [here('../shared'), here('../legacy')];",
    "config.resolver.nodeModulesPaths = [here('node_modules')];",
    "// Hide the legacy app's copy of whatever this app installs too.",
    'config.resolver.blockList = Object.keys(dependencies).map((name) => new RegExp(`legacy/node_modules/${name}/`));',
    '',
    'config.resolver.extraNodeModules = {',
    table('extraNodeModules'),
    '};',
    '',
    'const SHIMS = {',
    table('resolveRequest'),
    '};',
    'config.resolver.resolveRequest = (context, name, platform) =>',
    '  context.resolveRequest(context, SHIMS[name] ?? name, platform);',
    '',
    'module.exports = config;',
  );
}

/** The Expo app links whatever its screens use and no shim stands in for. */
function manifest({ components, ported, shims }: AppState): string {
  const shimmed = [...shims.keys()].map(libraryOf);
  const used = components.filter(({ area }) => ported.includes(area)).flatMap(usagesOf);
  return json({
    name: 'trails-expo',
    private: true,
    main: 'index.js',
    dependencies: dependenciesOf([
      { name: 'expo', version: '~54.0.0' },
      ...REACT_NATIVE,
      ...used.filter((usage) => !shimmed.includes(usage)),
      ...shimmed.map(({ successor }) => successor!),
    ]),
    devDependencies: { 'patch-package': '8.0.0', typescript: '5.9.2' },
  });
}

export function expoFiles(state: AppState): Files {
  if (state.ported.length === 0) return {};
  return {
    ...Object.fromEntries([...state.shims.keys()].map((id) => [`expo-bridge/${shimPath(id)}`, shimSource(id)])),
    'expo-bridge/package.json': manifest(state),
    'expo-bridge/metro.config.js': metroConfig(state),
    'expo-bridge/app.json': json({
      expo: { name: 'Trails', slug: 'trails', newArchEnabled: true, ...state.config, plugins: state.plugins },
    }),
    'expo-bridge/App.tsx': appSource(state.ported, '../legacy/src/screens'),
    'expo-bridge/index.js': lines(
      "import { registerRootComponent } from 'expo';",
      "import App from './App';",
      '',
      'registerRootComponent(App);',
    ),
  };
}
