import type { RepoView } from '@/lib/repo/view';
import { cliOf, type Cli } from './config/toolchain';
import { entriesOf, filesLoadedBy } from './entries';
import { explain } from './explain';
import { configFindings } from './findings/config-findings';
import { foresee } from './mechanisms/rehearsal';
import { projectOf, type Project } from './project';
import { redirectKeys, redirectsOf } from './redirects';
import { resolversOf } from './resolver/shared-landings';
import { aliasSnippet, redirectSnippet, watchSnippet } from './snippet';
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
  const { failure } = project.setup;
  return {
    cli: project.cli,
    unreadable: failure && `${failure.file} could not be evaluated: ${failure.message}`,
    entries: (platform) => entriesOf(project, platform),
    filesLoadedBy: (specifier, platform) => filesLoadedBy(project, specifier, platform),
    ...resolversOf(project),
    foresee: (specifiers) => foresee(project, specifiers),
    explain: (importer, specifier, platform) => explain(project, importer, specifier, platform),
    redirectKeys: () => redirectKeys(project),
    redirects: (name, requests) => redirectsOf(project, name, requests),
    redirectSnippet: (name, shim) => redirectSnippet(project, name, shim),
    aliasSnippet: (alias, target) => aliasSnippet(project, alias, target),
    watchSnippet: (folder) => watchSnippet(project, folder),
    findings: () => configFindings(project),
    hadIncidents: () => project.incidents.size > 0,
  };
}
