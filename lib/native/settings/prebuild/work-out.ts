// What `expo prebuild` would generate for an app, worked out without an install.
import { packageNameOf } from '@/lib/repo/manifest';
import type { RepoView } from '@/lib/repo/view';
import { isUnknown } from '@/lib/sandbox/unknown';
import { configFiles, staticConfig } from '@/lib/expo-config/config-files';
import { dictionaryOf, listOf, type Dictionary, type Value } from '../setting';
import { applyAppConfig } from './app-config';
import { doubtAll } from './doubts';
import { Draft } from './draft';
import { applyPackagePlugin, AUTOMATIC_PLUGINS } from './recorded-plugins';
import { localPluginFile, runPlugins } from './run-plugins';

export interface ExpoApp {
  root: string;
  sdk: number;
  dependencies: ReadonlySet<string>;
}

export interface WorkedOut {
  draft: Draft;
}

/** A bare prebuild. */
export function workOutTemplate(view: RepoView, sdk: number): WorkedOut {
  const draft = new Draft(view, '.', sdk);
  applyAppConfig(draft, {});
  return { draft };
}

/** The sandbox must have been prepared. */
export function workOut(view: RepoView, { root, sdk, dependencies }: ExpoApp): WorkedOut {
  const draft = new Draft(view, root, sdk);
  const { dynamic, fixed } = configFiles(view, root);
  const read = staticConfig(view, fixed);
  if ('fault' in read) draft.doubts.push(doubtAll(`the app config cannot be read: ${read.fault}`));
  const config = dictionaryOf('config' in read ? read.config : {});
  const begin = (final: Dictionary): void => {
    applyAppConfig(draft, final);
    if (hasUnknownSection(final))
      draft.doubts.push(doubtAll('a part of the app config comes from a package, which is not run'));
  };

  const entries = listOf(config.plugins).map((entry) => listOf(entry));
  const isLocal = ([name]: Value[]): boolean =>
    packageNameOf(String(name)) === null || localPluginFile(draft, String(name)) !== null;
  if (dynamic !== null || entries.some(isLocal)) runPlugins(draft, dynamic, config, begin);
  else {
    begin(config);
    for (const [name, options] of entries.reverse()) applyPackagePlugin(draft, String(name), options);
  }
  for (const name of AUTOMATIC_PLUGINS) if (dependencies.has(name)) applyPackagePlugin(draft, name, undefined);
  return { draft };
}

function hasUnknownSection(config: Dictionary): boolean {
  const ios = dictionaryOf(config.ios);
  const sections = [
    config,
    config.ios,
    config.android,
    ios.infoPlist,
    ios.entitlements,
    dictionaryOf(config.android).intentFilters,
  ];
  return sections.some((section) => isUnknown(section) || Object.keys(dictionaryOf(section)).some(isUnknown));
}
