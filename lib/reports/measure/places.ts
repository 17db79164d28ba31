import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { holdingPackage } from '../package-name';
import type { ObservedModule } from '../probe/observation';
import { quietly } from '../probe/watch';
import type { Group } from '../traits';
import { appFolder } from '../weights';

/** Where a module of a bundle comes from. */
export interface Place {
  /** Relative to the repository. */
  file: string;
  /** Its package, or its top folder of app code. */
  name: string;
  group: Group;
  /** The package's folder. */
  folder: string | null;
}

/** Flow, type imports or JSX: syntax that only Babel's presets can read. */
const UNCOMPILED = /@flow\b|^(?:import|export) type(?:of)? |(?:return|=>)\s{0,40}\(?\s{0,80}<[A-Z>]/m;
/** A package's files are built alike, so a few tell for all. */
const FILES_SAMPLED = 6;

export function repositoryPath(root: string, path: string): string {
  return relative(root, path).replaceAll('\\', '/');
}

export function placesOf(modules: ObservedModule[], root: string): Place[] {
  const files = modules.map(({ path }) => (isGenerated(path) ? '(generated)' : repositoryPath(root, path)));
  const holders = files.map(holdingPackage);
  const filesByFolder = new Map<string, string[]>();
  holders.forEach((holder, index) => {
    if (!holder) return;
    if (!filesByFolder.has(holder.folder)) filesByFolder.set(holder.folder, []);
    filesByFolder.get(holder.folder)!.push(join(root, files[index]!));
  });
  const packages = new Map(
    [...filesByFolder].map(([folder, held]) => [
      folder,
      { name: publishedName(join(root, folder)), group: groupOf(held) },
    ]),
  );
  return files.map((file, index): Place => {
    const holder = holders[index];
    if (!holder) return { file, name: appFolder(file), group: 'app', folder: null };
    const { name, group } = packages.get(holder.folder)!;
    return { file, name: name ?? holder.name, group, folder: holder.folder };
  });
}

/** Metro's prelude and virtual modules have no file. */
function isGenerated(path: string): boolean {
  return path.includes('\0') || !/[\\/]/.test(path);
}

/** Under an `npm:` alias, a folder holds another package than the one that it is named after. */
function publishedName(folder: string): string | undefined {
  const name: unknown = quietly(() => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).name);
  return typeof name === 'string' && name ? name : undefined;
}

function groupOf(files: string[]): Group {
  if (files.some((file) => /\.(tsx?|jsx)$/.test(file))) return 'source';
  const sample = files.filter((file) => /\.[cm]?js$/.test(file)).slice(0, FILES_SAMPLED);
  // Compiled files keep their comments, and the examples in them.
  const code = (file: string) =>
    (quietly(() => readFileSync(file, 'utf8')) ?? '')
      .slice(0, 20_000)
      .replace(/^[ \t]*(?:\*|\/\/)(?!.*@flow).*$/gm, '');
  return sample.some((file) => UNCOMPILED.test(code(file))) ? 'source' : 'prebuilt';
}
