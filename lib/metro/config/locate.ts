import { readManifest } from '@/lib/repo/manifest';
import { childOf, nameOf, parentOf, ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { featuresFor, type Cli } from './toolchain';

const BEFORE_83 = ['js', 'cjs', 'json'].map((extension) => `metro.config.${extension}`);
const FROM_83 = ['metro.config', '.config/metro'].flatMap((stem) =>
  ['js', 'cjs', 'mjs', 'json', 'ts', 'cts', 'mts'].map((extension) => `${stem}.${extension}`),
);

/** The config that Metro loads, and one in the app's folder that this version of Metro passes over. */
export function locateConfig(
  view: RepoView,
  appRoot: string,
  cli: Cli,
): { file: string | null; ignored: string | null } {
  const compute = () => {
    const { moreConfigFiles, dropsRnCliConfig } = featuresFor(view, appRoot, cli);
    const names = [...(moreConfigFiles ? FROM_83 : BEFORE_83), ...(!dropsRnCliConfig ? ['rn-cli.config.js'] : [])];
    const first = (folder: string, among: string[]) =>
      among.map((name) => childOf(folder, name)).find((file) => view.kind(file) === 'file') ??
      (readManifest(view, folder)?.json.metro === undefined ? null : childOf(folder, 'package.json'));
    const ignored = first(appRoot, names) ? null : first(appRoot, FROM_83);
    for (let folder = appRoot; ; folder = parentOf(folder)) {
      const file = first(folder, names);
      if (file !== null || folder === ROOT) return { file, ignored };
    }
  };
  return view.memo(`metro-config-file:${cli}:${appRoot}`, compute, { byValue: true });
}

export function projectFolderOf(configFile: string): string {
  const folder = parentOf(configFile);
  return nameOf(folder) === '.config' ? parentOf(folder) : folder;
}
