import { virtualPath } from '@/lib/install/virtual-path';
import type { RepoView } from '@/lib/repo/view';
import type { Service } from '@/lib/sandbox/host';
import { unmounted } from '@/lib/sandbox/mount';
import type { Answer, Sandbox } from '@/lib/sandbox/sandbox';
import type { Finding } from '@/lib/status/finding';
import { babelConfigOf } from './config/babel-config';
import { metroConfigOf } from './config/metro-config';
import { compilePattern, type Matcher, type PatternSource } from './config/pattern';
import { setupOf, type Setup } from './config/setup';
import type { Cli } from './config/toolchain';
import { FileMap } from './resolver/file-map';

const BY_VALUE = { byValue: true };

/** A kind of memo that is asked for on every import, by two strings. */
export interface Family<T> {
  name: string;
  compute(project: Project, scope: string, subject: string): T;
}

/** One app's configs, evaluated. */
export class Project {
  readonly files: FileMap;
  /** Findings that were met while resolving. */
  readonly reported = new Map<string, Finding>();
  private readonly matchers = new Map<string, Matcher>();
  private readonly families = new Map<Family<unknown>, Map<string, (subject: string) => unknown>>();
  private readonly prefix: string;

  /** @param sandboxes A config with no function to call has none. */
  constructor(
    readonly view: RepoView,
    readonly root: string,
    readonly cli: Cli,
    readonly setup: Setup,
    readonly sandboxes: { metro: Sandbox | null; babel: ReadonlyMap<string, Sandbox | null> },
  ) {
    this.prefix = `metro:${cli}:${root}:`;
    this.files = new FileMap(view, setup.settings, (pattern, text) => this.match(pattern, text, setup.configFile));
    sandboxes.metro?.services.set('sees', (path) => this.kindSeen(unmounted(String(path))));
  }

  /** Memoised by value. The memo outlives this project, so `compute` must use the one that it is given. */
  memo<T>(key: string, compute: (project: Project) => T): T {
    const { view, root, cli } = this;
    return view.memo(this.prefix + key, () => compute(projectOf(view, root, cli)), BY_VALUE);
  }

  /** As `memo`, but asking builds no key. */
  cached<T>(family: Family<T>, scope: string, subject: string): T {
    const get = this.families.get(family)?.get(scope) ?? this.addFamily(family, scope);
    return get(subject) as T;
  }

  /** @param delegate Answers for `context.resolveRequest`. */
  callMetroConfig(operation: string, args: unknown[], delegate?: Service): Answer {
    const { metro } = this.sandboxes;
    if (delegate) metro?.services.set('delegate', delegate);
    return metro?.call(operation, args) ?? { value: null };
  }

  /** Undefined, with a finding, when the expression had to be stopped. */
  match(pattern: PatternSource, text: string, file: string | null): ReturnType<Matcher> {
    const key = `${pattern.flags}/${pattern.source}`;
    let matcher = this.matchers.get(key);
    if (!matcher) this.matchers.set(key, (matcher = compilePattern(pattern)));
    const result = matcher(text);
    if (result === undefined) this.report(stuckPattern(file));
    return result;
  }

  report(finding: Finding): void {
    this.reported.set(`${finding.code} ${finding.file} ${finding.message}`, finding);
  }

  private addFamily(family: Family<unknown>, scope: string): (subject: string) => unknown {
    const { view, root, cli, families } = this;
    const compute = (subject: string): unknown => family.compute(projectOf(view, root, cli), scope, subject);
    const get = view.family(`${this.prefix}${family.name}:${scope}`, compute, BY_VALUE);
    families.set(family, (families.get(family) ?? new Map()).set(scope, get));
    return get;
  }

  private kindSeen(path: string): 'file' | 'directory' | null {
    const virtual = virtualPath(this.view, path);
    const isPackageFolder = virtual !== null && virtual.opaque === virtual.path;
    if (isPackageFolder || this.view.kind(virtual?.path ?? path) === 'directory') return 'directory';
    return this.files.file(path) && 'file';
  }
}

function stuckPattern(file: string | null): Finding {
  return {
    code: 'config-stopped',
    severity: 'warning',
    message:
      'A regular expression in this config was stopped because it ran too long. Imports that depend on it are unknown.',
    ...(file && { file }),
    fix: 'Rewrite the expression without a repetition inside a repetition, such as (a+)+.',
  };
}

/** The same object comes back while the setup stays equal and no sandbox is replaced. */
export function projectOf(view: RepoView, root: string, cli: Cli): Project {
  return view.family(cli === 'expo' ? 'expo-project' : 'react-native-project', (app) => open(view, app, cli))(root);
}

function open(view: RepoView, root: string, cli: Cli): Project {
  const setup = view.memo(`metro-setup:${cli}:${root}`, () => setupOf(view, root, cli), BY_VALUE);
  const metro = view.memo(`metro-sandbox:${cli}:${root}`, () => metroConfigOf(view, root, cli).sandbox);
  const babelSandbox = (file: string): Sandbox | null =>
    view.memo(`babel-sandbox:${root}:${file}`, () => babelConfigOf(view, root, file).sandbox);
  const babel = new Map(setup.babel.configs.map(({ file }) => [file, babelSandbox(file)]));
  return new Project(view, root, cli, setup, { metro, babel });
}
