import { fieldsOf, stringsIn } from '@/lib/input/json-values';
import { sandboxPackages } from '@/lib/install/installed';
import { workspaceOf } from '@/lib/install/workspaces';
import { ROOT } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Failure } from '@/lib/sandbox/failure';
import { isOutside, mounted, unmounted } from '@/lib/sandbox/mount';
import { Sandbox } from '@/lib/sandbox/sandbox';
import { isPackageName, unknownSource } from '@/lib/sandbox/unknown';
import type { Features } from '@/lib/versions/features';
import { defaultConfig, type Flavour } from './defaults';
import { locateConfig, projectFolderOf } from './locate';
import { settingsOf, tableOf, type Settings } from './settings';
import { featuresFor, type Cli } from './toolchain';
import { nxWorkspaceOf } from './tsconfig';

/** What each CLI has set by the time that it loads configs for a release build. */
export const RELEASE_ENVIRONMENT = { NODE_ENV: 'production' };

/** What loading the config showed, apart from the settings. */
export interface ConfigNotes {
  wrappers: string[];
  variables: string[];
  extraKeys: string[];
  aliasKeys: string[] | null;
  /** Resolver settings that it has at its top level, where Metro does not look. */
  misplaced: string[];
  hasBlacklistRE: boolean;
  lookedOutside: boolean;
  /** Nx's wrapper dropped the config's own `resolveRequest`. */
  replacedResolver: boolean;
  isModule: boolean;
  /** It exports a function or a promise. */
  isDeferred: boolean;
}

export interface MetroConfig {
  file: string | null;
  settings: Settings;
  failure: Failure | null;
  notes: ConfigNotes;
  /** Kept only when there is a function to call. */
  sandbox: Sandbox | null;
}

export function metroConfigOf(view: RepoView, appRoot: string, cli: Cli): MetroConfig {
  const dispose = ({ sandbox }: MetroConfig) => sandbox?.dispose();
  return view.memo(`metro-config:${cli}:${appRoot}`, () => load(view, appRoot, cli), { dispose });
}

function load(view: RepoView, appRoot: string, cli: Cli): MetroConfig {
  const { file } = locateConfig(view, appRoot, cli);
  const features = featuresFor(view, appRoot, cli);
  const cwd = mounted(appRoot);
  const defaults = defaultConfig(view, cli, appRoot, features);
  const unconfigured = {
    file,
    settings: settingsOf(defaults, defaults, cwd, features),
    notes: notesOf({}),
    sandbox: null,
  };
  if (file === null) return { ...unconfigured, failure: null };

  const sandbox = sandboxFor(view, appRoot, features);
  const hasCliDefaults = cli === 'expo' ? features.mergesOverExpoDefaults : !features.needsExplicitDefaults;
  const projectRoot = cli === 'expo' ? cwd : mounted(projectFolderOf(file));
  const answer = sandbox.load(
    'metro',
    mounted(file),
    hasCliDefaults ? cli : 'metro',
    projectRoot,
    features.hidesInternals,
  );
  const result = fieldsOf('value' in answer && answer.value);
  const failure = 'failure' in answer ? answer.failure : unknownResolver(result);
  if (failure) {
    sandbox.dispose();
    // With no config to say what Metro sees, the whole repository stays open to relative imports.
    const settings = { ...unconfigured.settings, watchFolders: [ROOT] };
    return { ...unconfigured, settings, failure: { file, ...failure } };
  }

  const extraNodeModules = result.isProxy ? null : tableOf(result.extraNodeModules);
  const settings = { ...settingsOf(fieldsOf(result.config), defaults, cwd, features), extraNodeModules };
  const hasFunctions = settings.hasResolveRequest || extraNodeModules === null;
  if (!hasFunctions) sandbox.dispose();
  return { file, settings, failure, notes: notesOf(result), sandbox: hasFunctions ? sandbox : null };
}

function sandboxFor(view: RepoView, appRoot: string, features: Features): Sandbox {
  const sandbox = new Sandbox(view, {
    cwd: appRoot,
    env: RELEASE_ENVIRONMENT,
    packages: sandboxPackages(view),
    program: 'metro/config/guest/metro.entry.js',
  });
  const folderOf = (path: unknown): string => {
    const folder = unmounted(String(path));
    return isOutside(folder) ? appRoot : folder;
  };
  sandbox.services.set('defaults', (flavour, root) =>
    defaultConfig(view, flavour as Flavour, folderOf(root), features),
  );
  sandbox.services.set('workspaceRoot', (folder) => {
    const { root, members } = workspaceOf(view, folderOf(folder));
    return members.length > 0 ? mounted(root) : null;
  });
  sandbox.services.set('nxWorkspace', () => nxWorkspaceOf(view, appRoot));
  return sandbox;
}

function unknownResolver(result: Record<string, unknown>): Failure | null {
  const { resolveRequest } = fieldsOf(fieldsOf(result.config).resolver);
  const source = unknownSource(result.unknownBase) ?? unknownSource(resolveRequest);
  return source ? { kind: 'error', message: `it takes its resolver from ${source}, which is not run` } : null;
}

function notesOf(result: Record<string, unknown>): ConfigNotes {
  const { alias, blacklistRE } = fieldsOf(fieldsOf(result.config).resolver);
  return {
    wrappers: stringsIn(result.wrappers).filter(isPackageName),
    variables: stringsIn(result.variables).filter((name) => /^[A-Z][A-Z\d_]{0,60}$/.test(name)),
    extraKeys: [...tableOf(result.extraNodeModules).keys()].filter((key) => !unknownSource(key)),
    aliasKeys: alias ? Object.keys(fieldsOf(alias)) : null,
    misplaced: stringsIn(result.misplaced).filter(isPackageName),
    hasBlacklistRE: Boolean(blacklistRE),
    lookedOutside: result.outside === true,
    replacedResolver: result.replacedResolver === true,
    isModule: fieldsOf(result.form).module === true,
    isDeferred: fieldsOf(result.form).deferred === true,
  };
}
