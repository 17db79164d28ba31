import { parseLooseJson } from '@/lib/input/loose-json';
import { childOf, parentOf, ROOT } from './paths';
import type { RepoView } from './view';

type Dependencies = Readonly<Record<string, string>>;

export interface Manifest {
  file: string;
  name: string | null;
  dependencies: Dependencies;
  devDependencies: Dependencies;
  peerDependencies: Dependencies;
  /** What an install in this folder brings: ordinary, optional and development dependencies. */
  installs: Dependencies;
  json: Readonly<Record<string, unknown>>;
  /** Set when the file is not valid JSON. Unless it could be repaired, the manifest is empty. */
  damage: { message: string; line: number; repaired: boolean } | null;
}

/** The package.json in `folder`, or null when there is none. */
export function readManifest(view: RepoView, folder: string): Manifest | null {
  return view.memo(`manifest:${folder}`, () => {
    const file = childOf(folder, 'package.json');
    if (view.kind(file) !== 'file') return null;
    const { value, fault } = parseLooseJson(view.text(file) ?? '');
    const json = isRecord(value) ? value : {};
    const dependencies = { ...stringsOf(json.optionalDependencies), ...stringsOf(json.dependencies) };
    const devDependencies = stringsOf(json.devDependencies);
    const damage = fault ?? (isRecord(value) ? null : { message: 'it is not an object', line: 1 });
    return {
      file,
      name: typeof json.name === 'string' ? json.name : null,
      dependencies,
      devDependencies,
      peerDependencies: stringsOf(json.peerDependencies),
      installs: Object.assign(Object.create(null) as Dependencies, devDependencies, dependencies),
      json,
      damage: damage && { ...damage, repaired: isRecord(value) },
    };
  });
}

/** The nearest folder at or above `folder` that has a package.json; the root when none has. */
export function packageFolderOf(view: RepoView, folder: string): string {
  return folder === ROOT || readManifest(view, folder) ? folder : packageFolderOf(view, parentOf(folder));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The package that a bare specifier names; null for a path. */
export function packageNameOf(specifier: string): string | null {
  return /^(?:@[^/]+\/)?[^./@][^/]*/.exec(specifier)?.[0] ?? null;
}

function stringsOf(value: unknown): Dependencies {
  const entries = Object.entries(isRecord(value) ? value : {});
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}
