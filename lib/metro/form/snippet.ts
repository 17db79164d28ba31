// Changes to an app's Metro config, as code to paste and as an edit to make.
import { packageFolderOf, readManifest } from '@/lib/repo/manifest';
import { childOf, parentOf, relativeTo } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { projectFolderOf } from '../config/locate';
import { metroConfigOf, type MetroConfig } from '../config/metro-config';
import type { Project } from '../project';
import type { ConfigChange, Snippet } from '../types';
import { identifiersIn, insertRows } from './insert-rows';
import {
  assignmentLines,
  indent,
  NO_ROWS,
  quote,
  resolveRequestLines,
  TABLE_NAMES,
  tableLines,
  tableNamesIn,
  type TableNames,
  type Tables,
} from './tables';

/** The file that a change goes in, and how code at its end gets at the config. */
interface ConfigFile {
  path: string;
  /** Null when it has to be created. */
  text: string | null;
  isModule: boolean;
  /** The expression for the exported config. Null when that may be a function or a promise. */
  exported: string | null;
}

const SOURCE_ENDING = /(?:\.(?:ios|android|native))?\.[jt]sx?$/;

/** A snippet as a finding's fix: its code under a comment that says where it goes. */
export function pasteable({ file, code, placement }: Snippet): string {
  return `// ${placement === 'create' ? 'In a new file,' : 'At the end of'} ${file}\n${code}`;
}

export function snippetFor(app: Project, wanted: ConfigChange): Snippet {
  const config = metroConfigOf(app.view, app.root, app.cli);
  const change = withTargetsWatched(app, wanted);
  const file = configFileOf(app, config);
  const fromConfig = (path: string): string => relativeTo(parentOf(file.path), path);
  const rows = rowsOf(app.view, change, fromConfig);
  const hasRows = assignmentLines(TABLE_NAMES, rows).length > 0;
  const present = tableNamesIn(file.text ?? '');
  const names = present ?? freeNames(file);
  const resolveRequest = resolveRequestLines(names, fromConfig(childOf(app.root, 'package.json')), true);
  const settings = [...settingLines(change, fromConfig), ...(present && change.comesLast ? resolveRequest : [])];

  const needsTables = hasRows && !present;
  const statements = [...settings, ...(needsTables ? resolveRequest : [])];
  const block = statements.length > 0 ? changeBlock(file, statements) : [];
  const start = file.text === null ? firstLines(app, config, file) : [];
  const needsPerson = block.length > 0 && file.isModule && file.exported === null;
  const placement = file.text === null ? 'create' : needsPerson ? 'edit' : 'append';
  const firstStep = needsPerson ? ['// First change "export default" above to "const exported =".'] : [];
  const settingsBlock = settings.length > 0 ? changeBlock(file, settings) : [];

  if (!needsTables) {
    const code = asText([...firstStep, ...start, ...block, ...assignmentLines(names, rows)]);
    const edited = insertRows(file.path, appended(file.text, [...start, ...block]), names, rows);
    return { file: file.path, placement, code, edited: needsPerson ? null : edited };
  }
  const written = [...start, ...tableLines(names, rows, 'const'), ...block];
  if (needsPerson) return { file: file.path, placement, code: asText([...firstStep, ...written]), edited: null };

  // Each fix of one scan carries the tables, and they may all be pasted: only the first copy takes effect.
  const pasted = [
    ...start,
    '// Paste this block once. Other fixes then need only the lines below it.',
    `if (typeof ${names.shims} === 'undefined') {`,
    ...indent([...tableLines(names, NO_ROWS, 'var'), ...changeStatements(file, resolveRequest)]),
    '}',
    ...settingsBlock,
    ...assignmentLines(names, rows),
  ];
  return { file: file.path, placement, code: asText(pasted), edited: appended(file.text, written) };
}

function withTargetsWatched({ view, root, files, setup }: Project, change: ConfigChange): ConfigChange {
  const targets = Object.values({ ...change.aliases, ...change.shims });
  const folders = targets.map((path) => (view.kind(path) === 'directory' ? path : parentOf(path)));
  const unwatched = folders.filter((folder) => files.hidden(childOf(folder, 'index.js')) === 'unwatched');
  const watchFolders = [...new Set([...(change.watchFolders ?? []), ...unwatched])];
  // Code outside the app's folder finds the app's packages only through nodeModulesPaths.
  const ownModules = childOf(root, 'node_modules');
  const needsOwnModules = watchFolders.length > 0 && !setup.settings.nodeModulesPaths.includes(ownModules);
  const nodeModulesPaths = change.nodeModulesPaths ?? (needsOwnModules ? [ownModules] : []);
  return { ...change, watchFolders, nodeModulesPaths };
}

function asText(lines: string[]): string {
  return `${lines.join('\n')}\n`;
}

function appended(text: string | null, lines: string[]): string {
  if (text === null) return asText(lines);
  if (lines.length === 0) return text;
  return `${text}${text.endsWith('\n') ? '' : '\n'}\n${asText(lines)}`;
}

function configFileOf({ view, root }: Project, { file, notes, failure }: MetroConfig): ConfigFile {
  if (file === null || file.endsWith('.json')) {
    const folder = file === null ? root : projectFolderOf(file);
    // A new config is CommonJS, which Node does not take a .js file for in a package of ES modules.
    const inModulePackage = readManifest(view, packageFolderOf(view, folder))?.json.type === 'module';
    const path = childOf(folder, inModulePackage ? 'metro.config.cjs' : 'metro.config.js');
    return { path, text: null, isModule: false, exported: 'module.exports' };
  }
  const text = view.text(file) ?? '';
  const isModule = notes.isModule || /^export default\b/m.test(text);
  // A wrapper that was not run may return a promise.
  const mayBeDeferred = notes.isDeferred || notes.wrappers.length > 0 || failure !== null;
  const variable = exportedVariable(text);
  const exported = variable ?? (isModule ? null : 'module.exports');
  return { path: file, text, isModule, exported: mayBeDeferred ? null : exported };
}

/** The variable that a config exports, if it has one export and that is a plain name. */
function exportedVariable(text: string): string | null {
  const exports = text.match(/\bmodule\.exports\s*=|^export default\b/gm) ?? [];
  const [, name = null] = /^(?:module\.exports =|export default) (\w+);?[ \t]*$/m.exec(text) ?? [];
  // The block that uses it declares these names itself.
  return exports.length === 1 && !['path', 'here', 'upstream'].includes(name ?? '') ? name : null;
}

/** The start of a new config. It takes over from one that is written as JSON. */
function firstLines({ cli }: Project, { file: json }: MetroConfig, { path }: ConfigFile): string[] {
  const defaults = cli === 'expo' ? 'expo/metro-config' : '@react-native/metro-config';
  if (json === null) return [`module.exports = require('${defaults}').getDefaultConfig(__dirname);`, ''];
  const specifier = quote(`./${relativeTo(parentOf(path), json)}`);
  const field = json.endsWith('package.json') ? '.metro' : '';
  return [`module.exports = require(${specifier})${field};`, ''];
}

function freeNames({ path, text }: ConfigFile): TableNames {
  const taken = identifiersIn(path, text ?? '');
  const free = (name: string): string => (taken.has(name) ? free(`${name}Table`) : name);
  return { shims: free('shims'), aliases: free('aliases'), singleCopies: free('singleCopies') };
}

function rowsOf(view: RepoView, change: ConfigChange, fromConfig: (path: string) => string): Tables {
  const targetOf = (path: string): string => {
    // With no extension, Metro picks each platform's variant.
    const relative = fromConfig(view.kind(path) === 'directory' ? path : path.replace(SOURCE_ENDING, ''));
    return /^\.\.?(?:\/|$)/.test(relative) ? relative : `./${relative}`;
  };
  const tableOf = (paths: Record<string, string> = {}): Record<string, string> =>
    Object.fromEntries(Object.entries(paths).map(([key, path]) => [key, targetOf(path)]));
  return { shims: tableOf(change.shims), aliases: tableOf(change.aliases), singleCopies: change.singleCopies ?? [] };
}

/** Each adds to its list, so that no fix undoes another. */
function settingLines(change: ConfigChange, fromConfig: (path: string) => string): string[] {
  const addTo = (list: string, folders: string[] = []): string[] =>
    folders.map((folder) => `${list} = [...(${list} ?? []), here(${quote(fromConfig(folder))})];`);
  const modules = addTo('config.resolver.nodeModulesPaths', change.nodeModulesPaths);
  return [
    ...addTo('config.watchFolders', change.watchFolders),
    ...(modules.length > 0 ? ['config.resolver ??= {};', ...modules] : []),
    ...(change.statements ?? []),
  ];
}

/** Statements that change `config`, in a scope of their own at the end of the file. */
function changeBlock(file: ConfigFile, statements: string[]): string[] {
  const lines = changeStatements(file, statements);
  return file.isModule && file.exported === null ? lines : ['{', ...indent(lines), '}'];
}

function changeStatements({ isModule, exported }: ConfigFile, statements: string[]): string[] {
  const helpers = [
    isModule ? "const path = process.getBuiltinModule('path');" : "const path = require('path');",
    `const here = (file) => path.resolve(${isModule ? 'import.meta.dirname' : '__dirname'}, file);`,
  ];
  const usesHelpers = statements.some((line) => line.includes('here('));
  const body = [...(usesHelpers ? helpers : []), ...statements];
  if (exported === 'config') return body;
  if (exported !== null) return [`const config = ${exported};`, ...body];
  const load = "const config = await (typeof exported === 'function' ? exported(defaults) : exported);";
  const rest = [...indent([load, ...body, 'return config;']), '};'];
  if (isModule) return ['export default async (defaults) => {', ...rest];
  return ['const exported = module.exports;', 'module.exports = async (defaults) => {', ...rest];
}
