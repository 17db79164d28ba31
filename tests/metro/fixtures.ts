import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { scratchFolder } from '../support/scratch';

type Target = { kind: string; path?: string } | null;

export interface Case {
  name: string;
  files: Record<string, string>;
  status: Record<string, string>;
  imports: { file: string; specifier: string; ios: Target; android: Target }[];
}

const FOLDER = join(import.meta.dirname, '../fixtures/metro-cases');

export const CASES: Case[] = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name: name.replace('.json', ''), ...JSON.parse(readFileSync(join(FOLDER, name), 'utf8')) }));

/** The case on disk, with each dependency installed beside its manifest or at the root of the workspace. */
export function installedFolder({ files }: Case) {
  const hoists = files['package.json']?.includes('"workspaces"');
  const installed: Record<string, string | object> = {};
  for (const [path, text] of Object.entries(files).filter(([each]) => posix.basename(each) === 'package.json')) {
    for (const name of Object.keys(JSON.parse(text).dependencies ?? {})) {
      const folder = posix.join(hoists ? '.' : posix.dirname(path), 'node_modules', name);
      installed[`${folder}/package.json`] = { name, version: '1.0.0' };
      for (const file of ['index.js', 'lib/native.js']) installed[`${folder}/${file}`] = '';
    }
  }
  return scratchFolder({ ...files, ...installed });
}
