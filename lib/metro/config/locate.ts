import { workspaceOf } from '@/lib/install/workspaces';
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
    const features = featuresFor(view, appRoot, cli);
    const current = features.moreConfigFiles ? FROM_83 : BEFORE_83;
    const names = features.dropsRnCliConfig ? current : [...current, 'rn-cli.config.js'];
    const isExpoLoader = cli === 'expo' && features.ownConfigLoader;
    const top = isExpoLoader ? workspaceOf(view, appRoot).root : ROOT;
    const findIn = (folder: string, among: string[]): string | null => {
      const file = among.map((name) => childOf(folder, name)).find((each) => view.kind(each) === 'file');
      if (file || (isExpoLoader && folder !== appRoot)) return file ?? null;
      return readManifest(view, folder)?.json.metro === undefined ? null : childOf(folder, 'package.json');
    };
    const ignored = findIn(appRoot, names) ? null : findIn(appRoot, FROM_83);
    for (let folder = appRoot; ; folder = parentOf(folder)) {
      const file = findIn(folder, names);
      if (file !== null || folder === top) return { file, ignored };
    }
  };
  return view.memo(`metro-config-file:${cli}:${appRoot}`, compute, { byValue: true });
}

export function projectFolderOf(configFile: string): string {
  const folder = parentOf(configFile);
  return nameOf(folder) === '.config' ? parentOf(folder) : folder;
}
