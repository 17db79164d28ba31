// Makes a change in the files of an app config.
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { configFiles, staticConfig } from '@/lib/expo-config/config-files';
import { dictionaryOf, listOf, type Dictionary } from '../setting';
import { pluginName, type ConfigChange, type PluginEntry } from './config-change';
import { editJsonConfig } from './edit-json';
import { editProgramConfig, keysOfProgram } from './edit-program';

const NEW_CONFIG = '{\n  "expo": {}\n}\n';

/** The file's new text. Null if its shape cannot be edited. */
export function editAppConfig(file: string, text: string, change: ConfigChange, current?: Dictionary): string | null {
  return file.endsWith('.json') ? editJsonConfig(text, change) : editProgramConfig(file, text, change, current);
}

/** The new text of each file that changes. A key goes to app.json when the program beside it passes that key through. */
export function editConfigFiles(
  view: RepoView,
  root: string,
  change: Required<ConfigChange>,
  current: Dictionary,
): Map<string, string> {
  const { dynamic, fixed } = configFiles(view, root);
  const keys = dynamic === null ? null : keysOfProgram(dynamic, view.text(dynamic) ?? '');
  const inProgram = (key: string): boolean => keys !== null && (keys.has(key) || !keys.spreads || fixed === null);
  const read = staticConfig(view, fixed);
  const listedInJson = listOf(dictionaryOf('config' in read ? read.config : {}).plugins).map(pluginName);
  const isListedInProgram = (entry: PluginEntry): boolean =>
    inProgram('plugins') && !(keys?.spreads && listedInJson.includes(pluginName(entry)));

  const edited = new Map<string, string>();
  const edit = (file: string | null, wanted: boolean): void => {
    const config = Object.fromEntries(Object.entries(change.config).filter(([key]) => inProgram(key) === wanted));
    const plugins = change.plugins.filter((entry) => isListedInProgram(entry) === wanted);
    if (file === null || Object.keys(config).length + plugins.length === 0) return;
    const text = editAppConfig(file, view.text(file) ?? NEW_CONFIG, { config, plugins }, current);
    if (text !== null) edited.set(file, text);
  };
  edit(dynamic, true);
  edit(fixed ?? childOf(root, 'app.json'), false);
  return edited;
}
