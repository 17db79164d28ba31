// Config lines that make a shim win. They use resolveRequest, which comes before every installed copy.
import { packageFolderOf, readManifest } from '@/lib/repo/manifest';
import { childOf, parentOf, relativeTo } from '@/lib/repo/paths';
import { projectFolderOf } from './config/locate';
import { metroConfigOf } from './config/metro-config';
import type { Project } from './project';
import type { Snippet } from './types';

const quote = (text: string) => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

export function redirectSnippet(project: Project, name: string, shim: string): Snippet {
  const heading = `// Sends ${name.replace(/\s/g, ' ')} to its shim, ahead of any installed copy.`;
  return snippetOf(project, heading, (locate) => redirectLines(project, name, shim, locate));
}

/** Makes an alias such as `@` lead to `target`, a file or folder. */
export function aliasSnippet(project: Project, alias: string, target: string): Snippet {
  const heading = `// Gives ${alias.replace(/\s/g, ' ')} the meaning that it has in the legacy app.`;
  return snippetOf(project, heading, (locate) => redirectLines(project, alias, target, locate));
}

/** Null when Metro watches the folder already. */
export function watchSnippet(project: Project, folder: string): Snippet | null {
  const heading = '// Metro sees only the files under the folders that it watches.';
  return isUnwatched(project, folder) ? snippetOf(project, heading, (locate) => [watchLine(locate(folder))]) : null;
}

/** An expression for the absolute form of a path of the repository. */
type Locate = (path: string) => string;

/** @param changeWith Gives statements that change `config`. */
function snippetOf(project: Project, heading: string, changeWith: (locate: Locate) => string[]): Snippet {
  const { view, root, cli } = project;
  const { file: existing, notes, failure } = metroConfigOf(view, root, cli);
  const isCode = existing !== null && !existing.endsWith('.json');
  const folder = existing ? projectFolderOf(existing) : root;
  // A new config is CommonJS, which Node does not take a .js file for in a package of ES modules.
  const extension = readManifest(view, packageFolderOf(view, folder))?.json.type === 'module' ? 'cjs' : 'js';
  const file = isCode ? existing : childOf(folder, `metro.config.${extension}`);
  const text = (isCode && view.text(file)) || '';
  const isModule = notes.isModule || /^export default\b/m.test(text);
  const change = changeWith((path) => {
    const relative = quote(relativeTo(parentOf(file), path));
    return isModule ? `\`\${import.meta.dirname}/\` + ${relative}` : `require('path').resolve(__dirname, ${relative})`;
  });
  const snippet = (placement: Snippet['placement'], lines: string[]) => ({
    file,
    placement,
    code: `${lines.join('\n')}\n`,
  });
  const wrapper = (target: string) => [
    `${target} async (defaults) => {`,
    ...indent([
      "const config = await (typeof exported === 'function' ? exported(defaults) : exported);",
      ...change,
      'return config;',
    ]),
    '};',
  ];

  if (!isCode) {
    const source = cli === 'expo' ? 'expo/metro-config' : '@react-native/metro-config';
    const stored =
      existing &&
      `require(${quote(`./${relativeTo(parentOf(file), existing)}`)})${existing.endsWith('package.json') ? '.metro' : ''}`;
    const start = `const config = ${stored ?? `require('${source}').getDefaultConfig(__dirname)`};`;
    return snippet('create', [start, '', heading, ...change, '', 'module.exports = config;']);
  }
  const isDeferred = notes.isDeferred || failure !== null;
  if (!isModule) {
    const body = isDeferred
      ? ['const exported = module.exports;', ...wrapper('module.exports =')]
      : ['const config = module.exports;', ...change];
    return snippet('append', [heading, '{', ...indent(body), '}']);
  }
  const exported = isDeferred ? null : /^export default (\w+);?[ \t]*$/m.exec(text)?.[1];
  if (!exported)
    return snippet('edit', [
      '// First change "export default" above to "const exported =".',
      heading,
      ...wrapper('export default'),
    ]);
  return snippet('append', [
    heading,
    '{',
    ...indent([...(exported === 'config' ? [] : [`const config = ${exported};`]), ...change]),
    '}',
  ]);
}

function isUnwatched({ files }: Project, folder: string): boolean {
  return files.hidden(childOf(folder, 'index.js')) === 'unwatched';
}

function watchLine(folder: string): string {
  return `config.watchFolders = [...(config.watchFolders ?? []), ${folder}];`;
}

function redirectLines(project: Project, name: string, shim: string, locate: Locate): string[] {
  const { view } = project;
  const isFolder = view.kind(shim) === 'directory' || (view.kind(shim) === null && !/\.[cm]?[jt]sx?$/.test(shim));
  // With no extension, Metro picks each platform's variant.
  const target = isFolder ? shim : shim.replace(/(?:\.(?:ios|android|native))?\.[jt]sx?$/, '');
  const watched = isFolder ? shim : parentOf(shim);
  return [
    ...(isUnwatched(project, watched) ? [watchLine(locate(watched))] : []),
    `const from = ${quote(name)};`,
    `const to = ${locate(target)};`,
    'const resolver = (config.resolver ??= {});',
    'const next = resolver.resolveRequest;',
    'resolver.resolveRequest = (context, name, platform) =>',
    "  name === from || name.startsWith(from + '/')",
    `    ? context.resolveRequest(context, ${isFolder ? 'to + name.slice(from.length)' : 'to'}, platform)`,
    '    : (next ?? context.resolveRequest)(context, name, platform);',
  ];
}
