import { shellWord } from '@/lib/input/shell-word';
import type { Snippet } from '@/lib/metro/types';
import { nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { Analysis } from '../analysis';
import type { Judgement } from '../packages/judgement';

export function installFix({ layout }: Analysis, name: string): string {
  const app = layout.expo ?? layout.legacy;
  const install = `${layout.expo === null ? 'npm' : 'npx expo'} install ${shellWord(name)}`;
  return app === ROOT ? install : `cd ${shellWord(app)} && ${install}`;
}

export function writeShimFix(name: string): string {
  return `shimboard shim ${shellWord(name)} --write`;
}

export function redirectFix(analysis: Analysis, name: string, shim: string): string {
  return configFix(analysis.bundler!.redirectSnippet(name, shim));
}

export function configFix({ file, code, placement }: Snippet): string {
  return `// ${placement === 'create' ? 'In a new file,' : 'At the end of'} ${file}\n${code}`;
}

/** The shim's file, or its folder when it is a folder's index. */
export function shimPathOf({ shim }: Judgement): string | null {
  const path = shim.targets.flatMap((target) => (target.kind === 'file' ? [target.path] : []))[0];
  if (path === undefined) return null;
  return /^index\./.test(nameOf(path)) ? parentOf(path) : path;
}
