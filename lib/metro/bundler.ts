import { installedFolder } from '@/lib/install/installed';
import { childOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import { isNativeModule, linkedCopy } from './autolinking';
import { cliOf, type Cli } from './config/toolchain';
import { entriesOf, filesLoadedBy } from './entries';
import { explain } from './explain';
import { configFindings } from './findings/config-findings';
import { snippetFor } from './form/snippet';
import { projectOf, type Project } from './project';
import { redirectKeys, redirectsOf } from './redirects';
import { CACHED } from './resolver/cache';
import { contextOf } from './resolver/context';
import { resolve } from './resolver/resolve';
import type { Bundler } from './types';

/**
 * Metro as the app in `appRoot` configures it. Await `prepareSandbox` first. The same object comes back until the
 * configs change, and all that it reads goes through the view, so its answers can be memoised there.
 */
export function bundlerFor(view: RepoView, appRoot: string, options: { cli?: Cli } = {}): Bundler {
  const cli = options.cli ?? cliOf(view, appRoot);
  return view.memo(`bundler:${cli}:${appRoot}`, () => bundlerOf(projectOf(view, appRoot, cli)));
}

function bundlerOf(project: Project): Bundler {
  const { view, root, cli, files } = project;
  const contexts = { ios: contextOf(project, 'ios', CACHED), android: contextOf(project, 'android', CACHED) };
  return {
    cli,
    unreadable: project.setup.unreadable,
    entries: (platform) => entriesOf(project, platform),
    filesLoadedBy: (specifier, platform) => filesLoadedBy(project, specifier, platform),
    resolve: (importer, specifier, platform) => resolve(contexts[platform], importer, specifier),
    explain: (importer, specifier, platform) => explain(project, importer, specifier, platform),
    redirectKeys: () => redirectKeys(project),
    redirects: (name, requests) => redirectsOf(project, name, requests),
    redirectSnippet: (name, shim) => snippetFor(project, { shims: { [name]: shim } }),
    snippet: (change) => snippetFor(project, change),
    isUnwatched: (folder) => files.hidden(childOf(folder, 'index.js')) === 'unwatched',
    isBlocked: (folder) => files.hidden(childOf(folder, 'index.js')) === 'blocked',
    linkedCopy: (name) => linkedCopy(project, name),
    hasNativeCode: (name) => isNativeModule(view, name, installedFolder(view, root, name)),
    findings: () => configFindings(project),
  };
}
