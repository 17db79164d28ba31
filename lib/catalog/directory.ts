import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveDataFolder } from '@/lib/input/data-folder';

export interface DirectoryFacts {
  newArchitecture?: boolean;
  configPlugin?: boolean;
  unmaintained?: boolean;
  alternatives?: string[];
}

/** What `shimboard catalog update` stored of React Native Directory. */
export interface Directory {
  formatVersion: 1;
  updatedAt: string;
  packages: Record<string, DirectoryFacts>;
}

export function directoryFile(dataDir?: string): string {
  return join(resolveDataFolder(dataDir), 'react-native-directory.json');
}

/** Null when nothing usable is stored: the data is optional, so no scan fails over it. */
export function loadDirectory(dataDir?: string): Directory | null {
  try {
    const stored = JSON.parse(readFileSync(directoryFile(dataDir), 'utf8')) as Directory;
    return stored.formatVersion === 1 && stored.packages instanceof Object ? stored : null;
  } catch {
    return null;
  }
}
