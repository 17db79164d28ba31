import { readManifest } from '@/lib/repo/manifest';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { toolchainOf } from './toolchain';

const BEFORE_83 = ['js', 'cjs', 'json'].map((extension) => `metro.config.${extension}`);
const FROM_83 = ['metro.config', '.config/metro'].flatMap((stem) =>
  ['js', 'cjs', 'mjs', 'json', 'ts', 'cts', 'mts'].map((extension) => `${stem}.${extension}`),
);

/** The config that Metro loads, and one in the app's folder that this version of Metro passes over. */
export function locateConfig(view: RepoView, appRoot: string): { file: string | null; ignored: string | null } {
  const compute = () => {
    const { metro83, rnCliConfig } = toolchainOf(view, appRoot);
    const names = [...(metro83 ? FROM_83 : BEFORE_83), ...(rnCliConfig ? ['rn-cli.config.js'] : [])];
    const first = (folder: string, among: string[]) =>
      among.map((name) => childOf(folder, name)).find((file) => view.kind(file) === 'file') ??
      (readManifest(view, folder)?.json.metro === undefined ? null : childOf(folder, 'package.json'));
    const ignored = first(appRoot, names) ? null : first(appRoot, FROM_83);
    for (let folder = appRoot; ; folder = parentOf(folder)) {
      const file = first(folder, names);
      if (file !== null || folder === ROOT) return { file, ignored };
    }
  };
  return view.memo(`metro-config-file:${appRoot}`, compute, { byValue: true });
}

export function projectFolderOf(configFile: string): string {
  const folder = parentOf(configFile);
  return nameOf(folder) === '.config' ? parentOf(folder) : folder;
}
