// The real tool that generated projects are written for and compared with.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Cli } from '@/lib/metro/config/toolchain';

export interface Toolchain {
  cli: Cli;
  /** Null under React Native CLI. */
  sdk: number | null;
  /** Metro 0.83 is 83. */
  metro: number;
  /** A release of React Native that comes with that Metro. */
  reactNative: string;
}

const REACT_NATIVE: Record<number, string> = { 82: '0.79.6', 83: '0.81.5', 84: '0.85.0', 87: '0.87.0', 88: '0.89.0' };

/** @param folder Where the tool is installed. By default, this project's own Metro. */
export function loaderIn(folder?: string): NodeJS.Require {
  return createRequire(folder ? join(folder, 'node_modules/expo/') : import.meta.url);
}

export function installedToolchain(cli: Cli, load: NodeJS.Require): Toolchain {
  const versionOf = (name: string): number[] => load(`${name}/package.json`).version.split('.').map(Number);
  const [, metro = 0] = versionOf('metro');
  const [sdk = null] = cli === 'expo' ? versionOf('expo') : [];
  const reactNative = REACT_NATIVE[metro];
  if (!reactNative) throw new Error(`No release of React Native is listed for Metro 0.${metro}`);
  return { cli, sdk, metro, reactNative };
}
