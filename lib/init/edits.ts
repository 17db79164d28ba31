// The lines that the team has to add to files of its own. `init` prints them, and changes no such file.
import { fieldsOf, stringsIn } from '@/lib/input/json-values';
import { parseLooseJson } from '@/lib/input/loose-json';
import { globMatcher, yamlList } from '@/lib/install/workspaces';
import { quote } from '@/lib/metro/form/tables';
import { isRecord, readManifest } from '@/lib/repo/manifest';
import { childOf, isInside, parentOf, relativeTo } from '@/lib/repo/paths';
import { CONFIG_FILE, configOf } from '@/lib/scan/config';
import type { Bridge } from './bridge';

export interface Edit {
  file: string;
  /** Where the lines go, and why. */
  instruction: string;
  code: string;
}

export function editsFor(bridge: Bridge): Edit[] {
  const passOver = isInside(bridge.legacy.folder, bridge.folder) ? [jestEdit, typeScriptEdit, flowEdit] : [];
  return [workspaceEdit, layoutEdit, metroEdit, ...passOver].flatMap((edit) => edit(bridge) ?? []);
}

const jsonField = (key: string, list: string[]): string =>
  `"${key}": [${list.map((each) => JSON.stringify(each)).join(', ')}]`;

function workspaceEdit({ view, legacy, folder, inWorkspace }: Bridge): Edit | null {
  if (!inWorkspace) return null;
  const { root } = legacy.install;
  const member = relativeTo(root, folder);
  const yamlFile = childOf(root, 'pnpm-workspace.yaml');
  const inYaml = yamlList(view.text(yamlFile) ?? '', 'packages');
  const field = readManifest(view, root)?.json.workspaces;
  const globs = inYaml.length > 0 ? inYaml : stringsIn(isRecord(field) ? field.packages : field);
  if (globMatcher(globs.map((glob) => glob.replace(/^\.\/|\/+$/g, '')))(member)) return null;

  const why = 'so that the bridge is in the workspace';
  if (inYaml.length > 0) {
    const code = ['packages:', ...[...globs, member].map((glob) => `  - ${JSON.stringify(glob)}`)].join('\n');
    return { file: yamlFile, instruction: `Replace this list, ${why}`, code };
  }
  const code = jsonField(isRecord(field) ? 'packages' : 'workspaces', [...globs, member]);
  return { file: childOf(root, 'package.json'), instruction: `Replace this list, ${why}`, code };
}

function layoutEdit({ view, folder }: Bridge): Edit | null {
  if (configOf(view).expo === undefined) return null;
  return {
    file: CONFIG_FILE,
    instruction: 'Replace this key, so that scans see the bridge',
    code: `"expo": ${JSON.stringify(folder)}`,
  };
}

function metroEdit({ legacy, folder }: Bridge): Edit | null {
  if (legacy.bundler.isUnwatched(folder) || legacy.bundler.isBlocked(folder)) return null;
  const { file } = legacy.bundler.snippet({});
  const place = quote(relativeTo(parentOf(file), folder));
  const { code, placement } = legacy.bundler.snippet({
    statements: [
      String.raw`const bridge = new RegExp('^' + (here(${place}) + path.sep).replace(/[^\w/]/g, '\\$&'));`,
      'config.resolver = { ...config.resolver, blockList: [config.resolver?.blockList ?? [], bridge].flat() };',
    ],
  });
  const action = placement === 'create' ? 'Create this file' : 'Add at the end';
  return {
    file,
    instruction: `${action}, so that the legacy app's Metro passes over the bridge`,
    code: code.trimEnd(),
  };
}

function jestEdit({ view, legacy, folder }: Bridge): Edit | null {
  const KEY = 'modulePathIgnorePatterns';
  const pattern = `<rootDir>/${relativeTo(legacy.folder, folder)}/`;
  const why = 'so that Jest passes over the bridge';
  const name = view.list(legacy.folder).find((each) => /^jest\.config\.(?:[cm]?[jt]s|json)$/.test(each));
  const file = childOf(legacy.folder, name ?? 'package.json');
  const text = view.text(file) ?? '';
  if (!file.endsWith('.json')) {
    if (text.includes(KEY)) return { file, instruction: `Add to ${KEY}, ${why}`, code: `${quote(pattern)},` };
    return { file, instruction: `Add to the exported object, ${why}`, code: `${KEY}: [${quote(pattern)}],` };
  }
  const settings = name ? parseLooseJson(text).value : legacy.manifest.json.jest;
  if (!isRecord(settings)) return null;
  const code = jsonField(KEY, [...stringsIn(settings[KEY]), pattern]);
  return { file, instruction: `Set this key${name ? '' : ' under "jest"'}, ${why}`, code };
}

function typeScriptEdit({ view, legacy, folder }: Bridge): Edit | null {
  const file = childOf(legacy.folder, 'tsconfig.json');
  const text = view.text(file);
  if (text === null) return null;
  const { include, exclude, files } = fieldsOf(parseLooseJson(text).value);
  const inner = relativeTo(legacy.folder, folder);
  const reachesBridge = (glob: string): boolean => /^(?:\.\/?$|(?:\.\/)?\*)/.test(glob) || isInside(glob, inner);
  if ((include ?? files) !== undefined && !stringsIn(include).some(reachesBridge)) return null;
  // A list of its own replaces the default one, and that of React Native's base config.
  const before = exclude === undefined ? ['**/node_modules', '**/Pods'] : stringsIn(exclude);
  return {
    file,
    instruction: 'Set this key, so that TypeScript passes over the bridge',
    code: jsonField('exclude', [...before, inner]),
  };
}

function flowEdit({ view, legacy, folder }: Bridge): Edit | null {
  const file = childOf(legacy.folder, '.flowconfig');
  if (view.kind(file) !== 'file') return null;
  const code = `<PROJECT_ROOT>/${relativeTo(legacy.folder, folder)}/.*`;
  return { file, instruction: 'Add under [ignore], so that Flow passes over the bridge', code };
}
