import { shellWord } from '@/lib/input/shell-word';
import { ROOT } from '@/lib/repo/paths';
import type { Analysis } from '../analysis';

export function installFix({ layout }: Analysis, name: string): string {
  const app = layout.expo ?? layout.legacy;
  const install = `${layout.expo === null ? 'npm' : 'npx expo'} install ${shellWord(name)}`;
  return app === ROOT ? install : `cd ${shellWord(app)} && ${install}`;
}

export function redirectFix(analysis: Analysis, name: string, shim: string): string {
  const { file, code } = analysis.bundler!.redirectSnippet(name, shim);
  return code.includes(file) ? code : `// ${file}\n${code}`;
}
