import { nameOf } from '@/lib/repo/paths';
import { isPackageName } from '@/lib/sandbox/unknown';
import type { Finding } from '@/lib/status/finding';
import { locateConfig } from '../config/locate';
import { metroConfigOf } from '../config/metro-config';
import type { Project } from '../project';
import { pasteable, snippetFor } from '../form/snippet';
import { splitSpecifier } from '../resolver/specifiers';
import { siteOf } from './site';

/** Keys are shown only when they look like specifiers: anything else in a config may be a secret. */
const isSpecifier = (key: string) => /^[@~#\w][\w@./*-]{0,120}$/.test(key);

export function* metroConfigFindings(project: Project): Iterable<Finding> {
  const { view, root, cli, setup } = project;
  const change = (...statements: string[]): string => pasteable(snippetFor(project, { statements }));
  const { file, notes } = metroConfigOf(view, root, cli);
  const at = (needle: string) => siteOf(view, file, needle);
  const { ignored } = locateConfig(view, root, cli);
  if (ignored) {
    yield {
      code: 'config-ignored',
      severity: 'warning',
      message: `Metro reads ${nameOf(ignored)} here only from 0.83 on, and this app's React Native comes with an older one.`,
      file: ignored,
      fix: 'Write the config as metro.config.js in the folder of the app.',
    };
  }
  for (const wrapper of notes.wrappers) {
    yield {
      code: 'config-wrapper',
      severity: 'info',
      message: `The config goes through ${wrapper}, which is not run. It is taken to leave resolution as it is.`,
      ...at(wrapper),
      fix: `Nothing to do, unless ${wrapper} redirects native packages. Then write those redirects in the config itself.`,
    };
  }
  if (notes.replacedResolver) {
    yield {
      code: 'resolve-request-replaced',
      severity: 'warning',
      message: "withNxMetro puts its own resolveRequest in place of the config's, so that one redirects nothing.",
      ...at('resolveRequest'),
      fix: 'Set resolveRequest on the config that withNxMetro resolves to, and call the one that was there for other names.',
    };
  }
  const [firstVariable] = notes.variables;
  if (firstVariable) {
    yield {
      code: 'config-reads-environment',
      severity: 'info',
      message: `The config was evaluated with these variables unset: ${notes.variables.join(', ')}.`,
      ...at(firstVariable),
      fix: 'If release builds set one that changes redirects, make that the default: process.env.NAME ?? "value".',
    };
  }
  if (notes.lookedOutside) {
    yield {
      code: 'config-looks-outside',
      severity: 'warning',
      message: 'The config looks for a path outside the repository. It was told that there is none.',
      ...at('Sync('),
      fix: 'Keep all that release builds depend on inside the repository.',
    };
  }
  for (const key of notes.extraKeys.filter(isSpecifier)) {
    const { name, subpath } = splitSpecifier(key);
    // A scope alone is a package name to Metro only in an import of exactly that, which is how "@components" works.
    if (!subpath && !key.includes('*') && !(key[0] === '@' && !isPackageName(key) && isScope(project, key))) continue;
    yield {
      code: 'redirect-key-never-matches',
      severity: 'warning',
      message: `extraNodeModules is looked up by whole package name, so the key ${key} never matches${subpath || key.includes('*') ? '' : ' the packages of that scope'}.`,
      ...at(key),
      fix:
        subpath && !key.includes('*')
          ? `Map '${name}' to a folder that holds ${subpath.slice(1)}, or test for '${key}' in resolveRequest.`
          : byPrefix(key),
    };
  }
  for (const key of notes.misplaced) {
    yield {
      code: 'setting-misplaced',
      severity: 'warning',
      message: `${key} is at the top level of the config, where Metro does not read it.`,
      ...at(key),
      fix: change(`config.resolver = { ...config.resolver, ${key}: config.${key} };`, `delete config.${key};`),
    };
  }
  if (notes.aliasKeys) {
    yield {
      code: 'resolver-alias-ignored',
      severity: 'warning',
      message: `Metro has no resolver.alias option, so it redirects nothing${listed(notes.aliasKeys.filter(isSpecifier))}.`,
      ...at('alias'),
      fix: change(
        'const { alias, resolveRequest: next } = config.resolver;',
        'config.resolver.resolveRequest = (context, name, platform) =>',
        '  (next ?? context.resolveRequest)(context, alias[name] ?? name, platform);',
        'delete config.resolver.alias;',
      ),
    };
  }
  if (notes.hasBlacklistRE && setup.features.ignoresBlacklistRE) {
    yield {
      code: 'blacklist-ignored',
      severity: 'warning',
      message: "This app's Metro no longer reads blacklistRE, so all that it hid can be bundled.",
      ...at('blacklistRE'),
      fix: change(
        'config.resolver.blockList = [config.resolver.blockList ?? [], config.resolver.blacklistRE].flat();',
        'delete config.resolver.blacklistRE;',
      ),
    };
  }
}

function isScope({ view }: Project, key: string): boolean {
  return view.filesNamed('package.json').some((file) => view.text(file)?.includes(`"${key}/`));
}

function byPrefix(key: string): string {
  const prefix = key.includes('*') ? key.slice(0, key.indexOf('*')) : `${key}/`;
  return `List each package by its whole name, or test for name.startsWith('${prefix}') in resolveRequest.`;
}

function listed(keys: string[]): string {
  return keys.length > 0 ? `: ${keys.slice(0, 10).join(', ')}` : '';
}
