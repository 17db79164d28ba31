// The files of an Expo app's config.
import { parseLooseJson } from '@/lib/input/loose-json';
import { isRecord } from '@/lib/repo/manifest';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';

const DYNAMIC_FILES = ['ts', 'mts', 'cts', 'mjs', 'cjs', 'js'].map((extension) => `app.config.${extension}`);
const STATIC_FILES = ['app.config.json', 'app.json'];

/** The config that is a program, and the JSON one that it is handed. */
export function configFiles(view: RepoView, appRoot: string): { dynamic: string | null; fixed: string | null } {
  const first = (names: string[]): string | null =>
    names.map((name) => childOf(appRoot, name)).find((path) => view.kind(path) === 'file') ?? null;
  return { dynamic: first(DYNAMIC_FILES), fixed: first(STATIC_FILES) };
}

export function staticConfig(
  view: RepoView,
  file: string | null,
): { config: Record<string, unknown> } | { fault: string } {
  const { value, fault } = parseLooseJson(file === null ? '{}' : (view.text(file) ?? ''));
  if (isRecord(value)) return { config: isRecord(value.expo) ? value.expo : value };
  return { fault: fault ? `${fault.message} on line ${fault.line}` : 'it is not an object' };
}
