// Adds a shim's config plugins to the app config.
import type { Snippet } from '@/lib/metro/types';
import { configFiles } from '@/lib/expo-config/config-files';
import { expoConfig } from '@/lib/expo-config/expo-config';
import { editConfigFiles } from '@/lib/native/settings/write/edit-config';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

/** Null when the app lists them all already. */
export function pluginsSnippet(view: RepoView, app: string, wanted: string[]): Snippet | null {
  const listed = expoConfig(view, app)?.plugins.flatMap((plugin) => ('name' in plugin ? plugin.name : [])) ?? [];
  const plugins = wanted.filter((name) => !listed.includes(name));
  if (plugins.length === 0) return null;

  const { dynamic, fixed } = configFiles(view, app);
  const [edit] = editConfigFiles(view, app, { config: {}, plugins }, {});
  const [file, edited] = edit ?? [dynamic ?? fixed ?? childOf(app, 'app.json'), null];
  const code = `"plugins": ${JSON.stringify(plugins)}\n`;
  return { file, code, placement: view.kind(file) === null ? 'create' : 'edit', edited };
}
