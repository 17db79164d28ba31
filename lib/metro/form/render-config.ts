import { quote, resolveRequestLines, TABLE_NAMES, tableLines, type Tables } from './tables';

/** Every path is relative to the Expo app's folder, where the config goes. */
export interface ConfigPlan extends Tables {
  /** The legacy app's folder and the shared ones. */
  watchFolders: string[];
  /** Folders that Metro must not see, such as the legacy app's node_modules. */
  blockedFolders: string[];
  /** Statements for asset and transformer settings. `config`, `path` and `here(file)` are in scope. */
  extraLines?: string[];
}

/** A whole CommonJS Metro config for an Expo app that loads code from outside its folder. */
export function renderMetroConfig(plan: ConfigPlan): string {
  const paragraphs = [
    ["const path = require('path');", "const { getDefaultConfig } = require('expo/metro-config');"],
    tableLines(TABLE_NAMES, plan, 'const'),
    [
      'const here = (file) => path.resolve(__dirname, file);',
      'const config = getDefaultConfig(__dirname);',
      ...watchLines(plan.watchFolders),
      "config.resolver.nodeModulesPaths = [here('node_modules'), ...config.resolver.nodeModulesPaths];",
      ...blockLines(plan.blockedFolders),
    ],
    plan.extraLines ?? [],
    resolveRequestLines(TABLE_NAMES, 'package.json', false),
    ['module.exports = config;'],
  ];
  const written = paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${written.join('\n\n')}\n`;
}

function watchLines(folders: string[]): string[] {
  const paths = folders.map((folder) => `here(${quote(folder)})`);
  return paths.length === 0 ? [] : [`config.watchFolders = [...config.watchFolders, ${paths.join(', ')}];`];
}

function blockLines(folders: string[]): string[] {
  if (folders.length === 0) return [];
  const patterns = folders.map((folder) => `inside(${quote(folder)})`);
  return [
    String.raw`const inside = (folder) => new RegExp('^' + (here(folder) + path.sep).replace(/[^\w/]/g, '\\$&'));`,
    `config.resolver.blockList = [config.resolver.blockList, ${patterns.join(', ')}].flat();`,
  ];
}
