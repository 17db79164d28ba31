import { isInside, parentOf, ROOT } from '@/lib/repo/paths';
import type { Analysis } from '../analysis';
import type { Scan } from '../schema';
import { graphOf } from './graph';
import { appFiles } from './app-files';

/** Folder levels under each of the layout's own. */
const DEPTH = 2;

/** The layout's shared folders, and any other that an app reaches into by a relative path. */
export function sharedFoldersInUse(analysis: Analysis): string[] {
  const { legacy, expo, shared } = analysis.layout;
  const apps = [...new Set([legacy, expo ?? legacy])];
  const folders = [...shared];
  for (const file of apps.flatMap((app) => [...graphOf(analysis, app).loaded.keys()])) {
    if ([...apps, ...folders].some((folder) => isInside(folder, file))) continue;
    const holdsNothingKnown = (folder: string): boolean =>
      ![...apps, ...folders].some((known) => isInside(folder, known));
    let top = parentOf(file);
    while (top !== ROOT && holdsNothingKnown(parentOf(top))) top = parentOf(top);
    if (holdsNothingKnown(top)) folders.push(top);
  }
  return folders.sort();
}

/** How much of the legacy app's and the shared code the Expo app loads. */
export function coverageOf(analysis: Analysis, shared: string[]): Scan['coverage'] {
  const { legacy, expo } = analysis.layout;
  if (expo === null || graphOf(analysis, expo).lost) return [];
  const { loaded } = graphOf(analysis, expo);
  const roots = [legacy, ...shared].sort((a, b) => (a === ROOT ? 1 : b === ROOT ? -1 : b.length - a.length));
  const rows = new Map<string, Scan['coverage'][number]>();
  for (const file of new Set([...appFiles(analysis), ...graphOf(analysis, legacy).loaded.keys(), ...loaded.keys()])) {
    const root = roots.find((folder) => isInside(folder, file));
    if (root === undefined || (expo !== legacy && isInside(root, expo) && isInside(expo, file))) continue;
    const folders: string[] = [];
    for (let folder = parentOf(file); folder !== root; folder = parentOf(folder)) folders.unshift(folder);
    for (const folder of [root, ...folders.slice(0, DEPTH)]) {
      const row = rows.get(folder) ?? { folder, files: 0, loaded: 0 };
      row.files += 1;
      if (loaded.has(file)) row.loaded += 1;
      rows.set(folder, row);
    }
  }
  const order = (folder: string): string => (folder === ROOT ? '' : folder.replaceAll('/', '\0'));
  return [...rows.values()].sort((a, b) => (order(a.folder) < order(b.folder) ? -1 : 1));
}
