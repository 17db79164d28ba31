// Ranges that a workspace's root sets for its members.
import { fieldsOf } from '@/lib/input/json-values';
import { unquote, type Workspace } from './workspaces';

type Json = Readonly<Record<string, unknown>>;

const YAML_PAIR = /^( *)('[^'\n]*'|"[^"\n]*"|[^\s'"#-]\S*):( .*)?$/gm;

/** @param settings The text of pnpm-workspace.yaml or .yarnrc.yml. */
export function overridesOf(
  { members }: Workspace,
  manager: string,
  json: Json,
  settings: string,
): Record<string, string> {
  // npm's `overrides` cannot change a direct dependency of the root, so they count only for members.
  if (manager === 'npm') return members.length > 0 ? rangesIn(json.overrides) : {};
  const ofPnpm =
    manager === 'pnpm'
      ? { ...rangesIn(fieldsOf(json.pnpm).overrides), ...rangesIn(yamlTables(settings).overrides) }
      : {};
  return { ...(manager === 'bun' && rangesIn(json.overrides)), ...rangesIn(json.resolutions), ...ofPnpm };
}

/** pnpm and Yarn keep catalogs in their settings, and Bun in the root's manifest. */
export function catalogsOf(json: Json, settings: string): Record<string, string> {
  const ranges: Record<string, string> = {};
  for (const { catalog, catalogs } of [json, fieldsOf(json.workspaces), yamlTables(settings)]) {
    for (const [label, table] of [['default', catalog] as const, ...Object.entries(fieldsOf(catalogs))]) {
      for (const [name, range] of Object.entries(rangesIn(table))) ranges[`${label} ${name}`] = range;
    }
  }
  return ranges;
}

/** A range that starts with "$" refers to the root's own dependency, which is what a member mostly has anyway. */
function rangesIn(value: unknown): Record<string, string> {
  const isRange = (entry: [string, unknown]): entry is [string, string] =>
    typeof entry[1] === 'string' && !entry[1].startsWith('$');
  return Object.fromEntries(Object.entries(fieldsOf(value)).filter(isRange));
}

/** The nested block mappings of a settings file. */
function yamlTables(text: string): Json {
  const newTable = () => Object.create(null) as Record<string, unknown>;
  const open = [{ indent: -1, table: newTable() }];
  for (const [, spaces, key, rest = ''] of text.matchAll(YAML_PAIR)) {
    while (open.at(-1)!.indent >= spaces!.length) open.pop();
    const [table, value] = [newTable(), unquote(rest.split(' #')[0]!)];
    open.at(-1)!.table[unquote(key!)] = value || table;
    open.push({ indent: spaces!.length, table });
  }
  return open[0]!.table;
}
