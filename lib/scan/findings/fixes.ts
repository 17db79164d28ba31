import { inFolder, shellWord } from '@/lib/input/shell-word';
import { pasteable } from '@/lib/metro/form/snippet';
import { nameOf, parentOf } from '@/lib/repo/paths';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';

export function installFix({ layout }: Analysis, name: string): string {
  const app = layout.expo ?? layout.legacy;
  const install = `${layout.expo === null ? 'npm' : 'npx expo'} install ${shellWord(name)}`;
  return inFolder(app, install);
}

/** For a package that is bundled from another app: once installed, every importer has to get the Expo app's copy. */
export function linkFix(analysis: Analysis, name: string): string {
  const { bundler, layout } = analysis;
  const install = installFix(analysis, name);
  if (!bundler || layout.shape !== 'separate') return install;
  return `${install}\n\n${pasteable(bundler.snippet({ singleCopies: [name] }))}`;
}

export function writeShimFix(name: string): string {
  return `shimboard shim ${shellWord(name)} --write`;
}

/** The shim's file, or its folder when it is a folder's index. */
export function shimPathOf({ shim }: Judgement): string | null {
  const path = shimFileOf(shim);
  if (path === undefined) return null;
  return /^index\./.test(nameOf(path)) ? parentOf(path) : path;
}

function shimFileOf({ targets }: Judgement['shim']): string | undefined {
  return targets.flatMap((target) => (target.kind === 'file' ? [target.path] : []))[0];
}

/** Rows that send a package, and the import of it at `specifier`, to its shim. */
export function rewireFix({ view, bundler }: Analysis, judgement: Judgement, specifier: string): string {
  const { name, shim } = judgement;
  const path = shimPathOf(judgement);
  if (!bundler || path === null) return writeShimFix(name);
  const inShim = path + specifier.slice(name.length);
  const stem = nameOf(inShim);
  const holdsSubpath = view.list(parentOf(inShim)).some((each) => each === stem || each.startsWith(`${stem}.`));
  const deepRow = specifier === name || holdsSubpath ? {} : { [specifier]: shimFileOf(shim) ?? path };
  return pasteable(bundler.snippet({ shims: { [name]: path, ...deepRow } }));
}
