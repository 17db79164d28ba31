// One small plugin for each platform and job that the app config has no keys for.
import { listed } from '@/lib/input/wording';
import { childOf, nameOf } from '@/lib/repo/paths';
import { readManifest } from '@/lib/repo/manifest';
import { parseLooseJson } from '@/lib/input/loose-json';
import { jobTitle } from '@/lib/status/settings';
import { rankOf } from '../jobs';
import { dictionaryOf } from '../setting';
import { androidMods } from './android-mods';
import type { Carried, Changes } from './changes';
import { iosMods } from './ios-mods';
import { PluginSource } from './plugin-source';

export function addLocalPlugins(changes: Changes): void {
  const stemOf = ({ setting }: Carried): string => `${setting.platform}-${rankOf(setting).job}`;
  for (const stem of [...new Set(changes.local.map(stemOf))].sort().reverse()) {
    const carried = changes.local.filter((each) => stemOf(each) === stem);
    const name = freeName(changes, stem);
    const source = new PluginSource(name);
    const copy = (from: Carried, file: string, path = nameOf(file)): void =>
      void changes.files.set(`plugins/${name}/${path}`, from.files.bytes(file) ?? '');
    (stem.startsWith('ios') ? iosMods : androidMods)(source, carried, copy);
    const extension = isModulePackage(changes) ? '.cjs' : '.js';
    changes.files.set(`plugins/with-${name}${extension}`, source.print(headingOf(carried)));
    changes.addPlugin(`./plugins/with-${name}${extension === '.js' ? '' : extension}`);
  }
}

/** A plugin that is there is the team's by now, and is never written again. */
function freeName({ view, app }: Changes, stem: string): string {
  const taken = view.list(childOf(app.root, 'plugins')).map((file) => file.replace(/^with-|\.\w+$/g, ''));
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem}-${number}`;
    if (!taken.includes(name)) return name;
  }
}

function isModulePackage({ view, app }: Changes): boolean {
  const file = readManifest(view, app.root)?.file;
  return file !== undefined && dictionaryOf(parseLooseJson(view.text(file) ?? '').value).type === 'module';
}

function headingOf(carried: Carried[]): string[] {
  const settings = carried.map(({ setting }) => setting);
  const [first] = settings;
  const title = first ? jobTitle(rankOf(first).job) : '';
  const lineOf = ({ label, key, file, line, kind }: Carried['setting']): string =>
    `- ${kind === 'added-permission' ? `no ${key}` : (label ?? key)} (${nameOf(file)}:${line})`;
  const folders = listed(
    [
      ...new Set(
        settings.map(({ file, platform }) => file.replace(new RegExp(`(^|/)${platform}/.*`), `$1${platform}/`)),
      ),
    ],
    2,
  );
  return [
    `${title}: keeps what the app config has no key for through \`expo prebuild\`.`,
    `From ${folders}:`,
    ...settings.map(lineOf),
  ];
}
