// The changes that `shimboard native` prints, and makes with --write.
import { isUtf8 } from 'node:buffer';
import { InputError } from '@/lib/input/input-error';
import { expoConfig } from '@/lib/expo-config/expo-config';
import { isWork } from '@/lib/native/settings/assess';
import { idOf, type Setting } from '@/lib/native/settings/setting';
import { planFor, type CarryPlan } from '@/lib/native/settings/write/plan';
import { childOf } from '@/lib/repo/paths';
import { manifestSnippet, missingDependencies } from '@/lib/shim/manifest';
import type { Analysis } from '@/lib/scan/analysis';
import { configOf } from '@/lib/scan/config';
import { expoAppOf, legacyProjects, stayingPackages } from '@/lib/scan/native-settings';

export interface FileChange {
  path: string;
  /** Null for a new file. */
  before: string | null;
  after: string | Uint8Array;
}

export interface Carrying extends Pick<CarryPlan, 'carried' | 'left' | 'dependencies'> {
  changes: FileChange[];
  /** The Expo app's folder. */
  app: string;
  /** Writing UTF-8 would ruin a file in another encoding. */
  editable: boolean;
}

export function carryingOf(analysis: Analysis): Carrying {
  const { view } = analysis;
  const app = expoAppOf(analysis);
  if (!app)
    throw new InputError(
      'There is no Expo app to carry the settings into. `shimboard init` creates one, with its settings.',
    );
  const config = expoConfig(view, app.root);
  if (config?.unreadable)
    throw new InputError(
      `${config.file} cannot be evaluated, so nothing can safely be added to it: ${config.unreadable}.`,
    );

  const dropped = new Set(configOf(view).native?.drop?.map(({ setting }) => setting));
  const staying = stayingPackages(analysis);
  const isWanted = (setting: Setting): boolean => !dropped.has(idOf(setting)) && isWork(setting, staying);
  const { edits, files, carried, left, dependencies } = planFor(view, app, legacyProjects(analysis), isWanted);
  const manifest = manifestSnippet(view, app.root, missingDependencies(view, app.root, app.sdk, dependencies));
  if (manifest?.edited) edits.set(manifest.file, manifest.edited);
  const changes = [
    ...[...edits].map(([path, after]) => ({ path, before: view.text(path), after })),
    ...files.map(({ path, content }) => ({ path: childOf(app.root, path), before: null, after: content })),
  ];
  const editable = [...edits.keys()]
    .map((path) => view.bytes(path))
    .every((bytes) => !bytes || (isUtf8(bytes) && !bytes.includes(0)));
  return { changes, carried, left, dependencies, app: app.root, editable };
}
