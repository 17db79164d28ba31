// The bridge's entry: it runs the legacy app's own, and gives Expo the component that this registers.
import { parseLooseJson } from '@/lib/input/loose-json';
import { fieldsOf } from '@/lib/input/json-values';
import { quote } from '@/lib/metro/form/tables';
import { childOf, isInside, joinPath, parentOf } from '@/lib/repo/paths';
import { graphOf } from '@/lib/scan/graph/graph';
import { PLATFORMS, type Platform } from '@/lib/status/status';
import { fromBridge, textFile, type Bridge, type Part } from './bridge';
import { registrationsIn, type Registration } from './registrations';

const EXTENSION = /(?:\.(?:ios|android|native))?\.[jt]sx?$/;
const NATIVE_NAME = /(?:getMainComponentName\(\)[^"]{0,40}|[mM]oduleName\s*[:=]\s*@?)"([^"\n]+)"/;
const NATIVE_FILES = {
  ios: ['AppDelegate.swift', 'AppDelegate.mm', 'AppDelegate.m'],
  android: ['MainActivity.kt', 'MainActivity.java'],
};

/** @param first Shims that have to run before the first render. */
export function entryPart(bridge: Bridge, first: string[]): Part {
  const { analysis, view, legacy } = bridge;
  const entries = PLATFORMS.flatMap((platform) => legacy.bundler.entries(platform));
  if (entries.length === 0) {
    const lines = ["import { registerRootComponent } from 'expo';", '', 'registerRootComponent(() => null);'];
    const left = ["Import the legacy app's root component in index.js and register it: no entry file was found."];
    return { files: [textFile(bridge, 'index.js', lines)], left };
  }

  const { loaded } = graphOf(analysis, legacy.folder);
  const registrations = [...loaded.keys()].flatMap((file) => registrationsIn(view, file));
  const { imports, statements } = rootLines(bridge, registrations);
  const specifierOf = (path: string): string => quote(fromBridge(bridge, path.replace(EXTENSION, '')));
  const lines = [
    ...imports.filter((line) => / from '(?:expo|react-native)';|'expo';/.test(line)),
    ...first.map((path) => `import ${specifierOf(path)};`),
    "// The legacy app's entry, with all that it does at start-up.",
    ...startLines([...new Set(entries.map(specifierOf))]),
    ...imports.filter((line) => !/ from '(?:expo|react-native)';|'expo';/.test(line)),
    ...(statements.length > 0 ? ['', ...statements] : []),
  ];
  const isRegistered = statements.length > 0 || registrations.some(({ name }) => name === 'main');
  const unregistered = `Register the root component in index.js: it is unknown which one ${entries[0]} starts.`;
  return { files: [textFile(bridge, 'index.js', lines)], left: isRegistered ? [] : [unregistered] };
}

function startLines([ios, android]: string[]): string[] {
  if (android === undefined) return [`import ${ios};`];
  return [`if (require('react-native').Platform.OS === 'ios') require(${ios});`, `else require(${android});`];
}

function rootLines(bridge: Bridge, registrations: Registration[]): { imports: string[]; statements: string[] } {
  const [only] = registrations;
  if (registrations.some(({ name }) => name === 'main')) return { imports: ["import 'expo';"], statements: [] };
  const isOnBoth = (file: string): boolean => !/\.(?:ios|android)\.\w+$/.test(file);
  if (registrations.length === 1 && only?.component && isOnBoth(only.file)) {
    const { specifier, exported } = only.component;
    const from = specifier.startsWith('.') ? fromBridge(bridge, joinPath(parentOf(only.file), specifier)) : specifier;
    const binding = exported === 'default' ? 'App' : `{ ${exported === 'App' ? '' : `${exported} as `}App }`;
    return {
      imports: ["import { registerRootComponent } from 'expo';", `import ${binding} from ${quote(from)};`],
      statements: ['registerRootComponent(App);'],
    };
  }

  const [ios, android] = PLATFORMS.map((platform) => mainName(bridge, registrations, platform));
  if (!ios || !android) return { imports: ["import 'expo';"], statements: [] };
  const name = ios === android ? quote(ios) : `Platform.OS === 'ios' ? ${quote(ios)} : ${quote(android)}`;
  return {
    imports: ["import 'expo';", `import { AppRegistry${ios === android ? '' : ', Platform'} } from 'react-native';`],
    statements: [
      '// Expo starts "main". It runs the root component that the legacy entry has registered under its own name.',
      `AppRegistry.registerRunnable('main', (...args) => AppRegistry.runApplication(${name}, ...args));`,
    ],
  };
}

/** Of the names that are registered, the one that the native app starts. */
function mainName({ view, legacy }: Bridge, registrations: Registration[], platform: Platform): string | null {
  const names = [...new Set(registrations.map(({ name }) => name))];
  const files = NATIVE_FILES[platform].flatMap((name) => view.filesNamed(name));
  const started = files
    .filter((file) => isInside(childOf(legacy.folder, platform), file))
    .map((file) => NATIVE_NAME.exec(view.text(file) ?? '')?.[1]);
  const { name: appName } = fieldsOf(parseLooseJson(view.text(childOf(legacy.folder, 'app.json')) ?? '').value);
  // A name that is only known at run time may be any of them.
  const isRegistered = (name: unknown): name is string =>
    typeof name === 'string' && (names.includes(name) || names.includes(null));
  return [...started, appName].find(isRegistered) ?? (names.length === 1 ? names[0]! : null);
}
