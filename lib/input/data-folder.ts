import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** The data folder that `--data`, SHIMBOARD_DATA or the system names. */
export function resolveDataFolder(flag?: string): string {
  return resolve(flag || process.env.SHIMBOARD_DATA || envPaths('shimboard', { suffix: '' }).data);
}
