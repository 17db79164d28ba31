import expoModules from './data/expo-modules.json';

export interface SdkRange {
  minSdk?: number;
  maxSdk?: number;
}

/** Listed one by one: anybody may publish an `expo-` package, and those are tracked like any other. */
const EXPO_MODULES = new Map<string, SdkRange>(Object.entries(expoModules));

const PLATFORM_PACKAGES = new Set([
  'expo',
  'expokit',
  'hermes-compiler',
  'hermes-engine',
  'jsc-android',
  'react',
  'react-dom',
  'react-native',
  'react-native-codegen',
  'react-native-gradle-plugin',
  'react-native-macos',
  'react-native-tvos',
  'react-native-unimodules',
  'react-native-web',
  'react-native-windows',
]);

const PLATFORM_FAMILIES = /^(?:@expo\/|@react-native\/|@unimodules\/|unimodules-|@react-native-community\/cli(?:-|$))/;

const REACT_NATIVE_BY_SDK: Record<number, string> = {
  45: '0.68',
  46: '0.69',
  47: '0.70',
  48: '0.71',
  49: '0.72',
  50: '0.73',
  51: '0.74',
  52: '0.76',
  53: '0.79',
  54: '0.81',
  55: '0.83',
  56: '0.85',
  57: '0.86',
  58: '0.88',
  59: '0.89',
};

/** React Native and Expo themselves, which are never tracked. */
export function isPlatformPackage(name: string): boolean {
  return PLATFORM_PACKAGES.has(name) || EXPO_MODULES.has(name) || PLATFORM_FAMILIES.test(name);
}

/** The SDKs that ship a package. It is open at both ends for one that is not Expo's. */
export function sdkRangeOf(name: string): SdkRange {
  return EXPO_MODULES.get(name) ?? {};
}

/** The React Native release of an Expo SDK, such as "0.81", or null for an SDK that is not known. */
export function reactNativeFor(sdk: number): string | null {
  return REACT_NATIVE_BY_SDK[sdk] ?? null;
}
