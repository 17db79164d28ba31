// A ready-made shim, as the team's own copy of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { whyUnwritten, type ReadyShim } from '@/lib/catalog/ready-shims';
import { packageRoot } from '@/lib/input/package-root';
import { childOf, nameOf, parentOf, relativeTo } from '@/lib/repo/paths';
import type { MemberTree } from './member-tree';
import { isIdentifier, quote } from './signatures';

export interface NewFile {
  path: string;
  code: string;
}

const CONFIG_PACKAGE = 'react-native-config';
const ENV_LOADER = 'react-native-config.env.cjs';
/** The end of a shim whose default export is a plain object. */
const DEFAULT_OBJECT_END = /(?<=^export default \{\n(?:(?: .*)?\n)*)\};\n$/m;

const sourceOf = (file: string): string => readFileSync(join(packageRoot(), 'ready-shims', file), 'utf8');

/** @param legacy The legacy app's folder, which holds its env files. */
export function readyFiles(shim: ReadyShim, path: string, used: MemberTree, legacy: string): NewFile[] {
  const header = [
    `// Stands in for ${shim.package}. It is yours to change. Known differences:`,
    ...shim.differences.map((difference) => `// - ${difference}`),
  ].join('\n');
  const source = `${header}\n\n${sourceOf(shim.file)}`;
  if (shim.package !== CONFIG_PACKAGE) return [{ path, code: withUnwritten(source, shim, used) }];

  const loader = sourceOf(ENV_LOADER)
    .replace("'..'", () => quote(relativeTo(parentOf(path), legacy)))
    .replace(quote(shim.file), () => quote(nameOf(path)));
  return [
    { path, code: withVariables(source, used) },
    { path: childOf(parentOf(path), ENV_LOADER), code: loader },
  ];
}

/** Lines that the Metro config of `app` needs for these files, beyond their rows. */
export function configStatements(files: NewFile[], app: string): string[] {
  const loaders = files.filter(({ path }) => nameOf(path) === ENV_LOADER);
  return loaders.map(({ path }) => `require(${quote(`./${relativeTo(app, path)}`)})(config);`);
}

/** The variables that the code reads from react-native-config. */
export function variablesIn(used: MemberTree): { names: string[]; mayReadOthers: boolean } {
  const configs = ['default', 'Config'].flatMap((name) => used.children.get(name) ?? []);
  const names = new Set(configs.flatMap(({ children }) => [...children.keys()]));
  return {
    names: [...names].filter((name) => /^[A-Za-z_]\w*$/.test(name)).sort(),
    mayReadOthers: configs.some(({ hasComputedKey, usages }) => hasComputedKey || usages.length > 0),
  };
}

function withVariables(source: string, used: MemberTree): string {
  const rows = variablesIn(used).names.map((name) => `  ${name}: process.env.EXPO_PUBLIC_CONFIG_${name},\n`);
  return source.replace(/^ {2}API_URL: .*\n/m, rows.join(''));
}

/** Adds each member in use that the shim lacks, so that using it fails with the reason. */
function withUnwritten(source: string, shim: ReadyShim, used: MemberTree): string {
  const unwrittenIn = (parent: MemberTree | undefined): { name: string; failure: string; node: MemberTree }[] =>
    [...(parent?.children ?? [])].flatMap(([name, node]) => {
      const because = whyUnwritten(shim, { specifier: shim.package, path: node.path });
      if (because === null || name === 'default' || !isIdentifier(name)) return [];
      return { name, node, failure: `throw new Error(${quote(`Not written yet: ${name}. ${because}`)});` };
    });
  // A getter fails for a constant too, which would otherwise be undefined without a word.
  const getters = unwrittenIn(used.children.get('default')).map(
    ({ name, failure }) => `  get ${name}(): never {\n    ${failure}\n  },\n`,
  );
  const functions = unwrittenIn(used)
    .filter(({ name, node }) => node.usages.some(({ as }) => as !== 'value') && !declares(source, name))
    .map(({ name, failure }) => `\nexport function ${name}(..._args: unknown[]): never {\n  ${failure}\n}\n`);
  return source.replace(DEFAULT_OBJECT_END, () => `${getters.join('')}};\n`) + functions.join('');
}

function declares(source: string, name: string): boolean {
  return new RegExp(`^(?:import .*|const |let |(?:async )?function )\\b${name.replaceAll('$', '\\$')}\\b`, 'm').test(
    source,
  );
}
