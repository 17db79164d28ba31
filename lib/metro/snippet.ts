// Config lines that make a shim win. They use resolveRequest, which comes before every installed copy.
import { childOf, parentOf, relativeTo } from '@/lib/repo/paths';
import { projectFolderOf } from './config/locate';
import { metroConfigOf } from './config/metro-config';
import type { Project } from './project';
import type { Snippet } from './types';

const quote = (text: string) => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

export function redirectSnippet(project: Project, name: string, shim: string): Snippet {
  const { view, root, cli } = project;
  const { file: existing, notes, failure } = metroConfigOf(view, root, cli);
  const isCode = existing !== null && !existing.endsWith('.json');
  const file = isCode ? existing : childOf(existing ? projectFolderOf(existing) : root, 'metro.config.js');
  const text = (isCode && view.text(file)) || '';
  const isModule = notes.isModule || /^export default\b/m.test(text);
  const change = changeLines(project, name, shim, parentOf(file), isModule);
  const heading = `// Sends ${name.replace(/\s/g, ' ')} to its shim, ahead of any installed copy.`;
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

/** Statements that change `config`. */
function changeLines(
  { view, files }: Project,
  name: string,
  shim: string,
  configFolder: string,
  isModule: boolean,
): string[] {
  const isFolder = view.kind(shim) === 'directory' || (view.kind(shim) === null && !/\.[cm]?[jt]sx?$/.test(shim));
  // With no extension, Metro picks each platform's variant.
  const target = isFolder ? shim : shim.replace(/(?:\.(?:ios|android|native))?\.[jt]sx?$/, '');
  const locate = (path: string) =>
    isModule
      ? `\`\${import.meta.dirname}/\` + ${quote(relativeTo(configFolder, path))}`
      : `require('path').resolve(__dirname, ${quote(relativeTo(configFolder, path))})`;
  const watched = isFolder ? shim : parentOf(shim);
  const isUnwatched = files.hidden(childOf(watched, 'index.js')) === 'unwatched';
  return [
    ...(isUnwatched ? [`config.watchFolders = [...(config.watchFolders ?? []), ${locate(watched)}];`] : []),
    `const shimmed = ${quote(name)};`,
    `const shim = ${locate(target)};`,
    'const resolver = (config.resolver ??= {});',
    'const next = resolver.resolveRequest;',
    'resolver.resolveRequest = (context, name, platform) =>',
    "  name === shimmed || name.startsWith(shimmed + '/')",
    `    ? context.resolveRequest(context, ${isFolder ? 'shim + name.slice(shimmed.length)' : 'shim'}, platform)`,
    '    : (next ?? context.resolveRequest)(context, name, platform);',
  ];
}
