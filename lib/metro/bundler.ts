import { installedFolder } from '@/lib/install/installed';
import { childOf, parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isNativeModule, linkedCopy } from './autolinking';
import { metroConfigOf } from './config/metro-config';
import { cliOf, featuresFor, type Cli } from './config/toolchain';
import { entriesOf, filesLoadedBy } from './entries';
import { explain } from './explain';
import { configFindings } from './findings/config-findings';
import { snippetFor } from './form/snippet';
import { projectOf, type Project } from './project';
import { redirectKeys, redirectsOf } from './redirects';
import { resolversOf } from './resolver/shared-landings';
import type { Bundler, ConfigChange, Snippet } from './types';

/**
 * Metro as the app in `appRoot` configures it. Await `prepareSandbox` first. The same object comes back until the
 * configs change, and all that it reads goes through the view, so its answers can be memoised there.
 */
export function bundlerFor(view: RepoView, appRoot: string, options: { cli?: Cli } = {}): Bundler {
  const cli = options.cli ?? cliOf(view, appRoot);
  return view.memo(`bundler:${cli}:${appRoot}`, () => bundlerOf(projectOf(view, appRoot, cli)));
}

function bundlerOf(project: Project): Bundler {
  const { view, root, cli } = project;
  const { failure } = project.setup;
  return {
    cli: project.cli,
    unreadable: failure && `${failure.file} could not be evaluated: ${failure.message}`,
    entries: (platform) => entriesOf(project, platform),
    filesLoadedBy: (specifier, platform) => filesLoadedBy(project, specifier, platform),
    ...resolversOf(project),
    explain: (importer, specifier, platform) => explain(project, importer, specifier, platform),
    redirectKeys: () => redirectKeys(project),
    redirects: (name, requests) => redirectsOf(project, name, requests),
    redirectSnippet: (name, shim) => snippetOf(project, { shims: { [name]: shim } }),
    snippet: (change) => snippetOf(project, change),
    isUnwatched: (folder) => isUnwatched(project, folder),
    isBlocked: (folder) => project.files.hidden(childOf(folder, 'index.js')) === 'blocked',
    linkedCopy: (name) => linkedCopy(view, root, featuresFor(view, root, cli), name),
    hasNativeCode: (name) => isNativeModule(view, name, installedFolder(view, root, name)),
    findings: () => configFindings(project),
    hadIncidents: () => project.incidents.size > 0,
  };
}

function isUnwatched({ files }: Project, folder: string): boolean {
  return files.hidden(childOf(folder, 'index.js')) === 'unwatched';
}

function snippetOf(project: Project, change: ConfigChange): Snippet {
  const { view, root, cli } = project;
  const targets = Object.values({ ...change.aliases, ...change.shims });
  const folders = targets.map((path) => (view.kind(path) === 'directory' ? path : parentOf(path)));
  const unwatched = folders.filter((folder) => isUnwatched(project, folder));
  const watchFolders = [...new Set([...(change.watchFolders ?? []), ...unwatched])];
  // Code outside the app's folder finds the app's packages only through nodeModulesPaths.
  const ownModules = childOf(root, 'node_modules');
  const needsOwnModules = watchFolders.length > 0 && !project.setup.settings.nodeModulesPaths.includes(ownModules);
  const nodeModulesPaths = change.nodeModulesPaths ?? (needsOwnModules ? [ownModules] : []);
  return snippetFor(project, metroConfigOf(view, root, cli), { ...change, watchFolders, nodeModulesPaths });
}
