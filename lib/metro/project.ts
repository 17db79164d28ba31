import { declaredIn } from '@/lib/install/declared';
import { installOf } from '@/lib/install/install';
import { nearestCopy } from '@/lib/install/installed';
import { readManifest } from '@/lib/repo/manifest';
import { parentOf } from '@/lib/repo/paths';
import type { RepoView } from '@/lib/repo/view';
import type { Failure } from '@/lib/sandbox/failure';
import type { Sandbox } from '@/lib/sandbox/sandbox';
import type { Finding } from '@/lib/status/finding';
import { babelConfigOf, babelFilesOf, type BabelConfig } from './config/babel-config';
import { expoOptionsOf } from './config/expo-options';
import { metroConfigOf } from './config/metro-config';
import { compilePattern, type Matcher, type PatternSource } from './config/pattern';
import type { Settings } from './config/settings';
import { featuresFor, type Cli } from './config/toolchain';
import { tsconfigPathsOf, type TsconfigPaths } from './config/tsconfig';
import { FileMap } from './resolver/file-map';

/** All that resolution takes from the configs. While it stays equal, no resolution is redone on their account. */
interface Setup {
  configFile: string | null;
  settings: Settings;
  failure: Failure | null;
  babel: { everywhere: BabelConfig[]; nearest: BabelConfig[] };
  tsconfig: TsconfigPaths | null;
  singleCopies: boolean;
  expoFallback: boolean;
}

/** One app's configs, evaluated. */
export class Project {
  readonly files: FileMap;
  /** Findings that only resolving brings to light. */
  readonly incidents = new Map<string, Finding>();
  private readonly matchers = new Map<string, Matcher>();
  private readonly prefix: string;

  constructor(
    readonly view: RepoView,
    readonly root: string,
    readonly cli: Cli,
    readonly setup: Setup,
    private readonly sandboxes: ReadonlyMap<string | null, Sandbox | null>,
  ) {
    this.prefix = `metro:${cli[0]}${root}:`;
    this.files = new FileMap(this);
  }

  /** The sandbox that holds the functions of a Babel config, or with null of the Metro config. */
  sandboxOf(file: string | null): Sandbox | null {
    return this.sandboxes.get(file) ?? null;
  }

  /** Memoised by value. The memo outlives this project, so `compute` must use the one that it is given. */
  memo<T>(key: string, compute: (project: Project) => T): T {
    return this.view.memo(this.prefix + key, bound(this.view, this.root, this.cli, compute), BY_VALUE);
  }

  /** As `memo`, for a hot loop: asking builds no key. */
  family<T>(kind: string, compute: (project: Project, subject: string) => T): (subject: string) => T {
    const { view, root, cli } = this;
    return view.family(this.prefix + kind, (subject) => compute(projectOf(view, root, cli), subject), BY_VALUE);
  }

  /** Undefined, and an incident, when the expression had to be stopped. */
  match(pattern: PatternSource, text: string, file: string | null): ReturnType<Matcher> {
    const key = `${pattern.flags}/${pattern.source}`;
    let matcher = this.matchers.get(key);
    if (!matcher) this.matchers.set(key, (matcher = compilePattern(pattern)));
    const result = matcher(text);
    if (result === undefined) this.report(stuckPattern(file));
    return result;
  }

  report(finding: Finding): void {
    this.incidents.set(`${finding.code} ${finding.file} ${finding.message}`, finding);
  }
}

const BY_VALUE = { byValue: true };

function bound<T>(view: RepoView, root: string, cli: Cli, compute: (project: Project) => T): () => T {
  return () => compute(projectOf(view, root, cli));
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

export function projectOf(view: RepoView, root: string, cli: Cli): Project {
  return view.memo(`metro-project:${cli}:${root}`, () => {
    const setup = view.memo(`metro-setup:${cli}:${root}`, () => setupOf(view, root, cli), BY_VALUE);
    const metro = view.memo(`metro-sandbox:${cli}:${root}`, () => metroConfigOf(view, root, cli).sandbox);
    const babel = [...setup.babel.everywhere, ...setup.babel.nearest].map(({ file }) => {
      return [file, view.memo(`babel-sandbox:${root}:${file}`, () => babelConfigOf(view, root, file).sandbox)] as const;
    });
    return new Project(view, root, cli, setup, new Map([...babel, [null, metro]]));
  });
}

function setupOf(view: RepoView, root: string, cli: Cli): Setup {
  const { file, settings, failure } = metroConfigOf(view, root, cli);
  const { everywhere, nearest } = babelFilesOf(view, root);
  const configs = (files: string[]) => files.map((each) => babelConfigOf(view, root, each).config);
  const babel = { everywhere: configs(everywhere), nearest: configs(nearest) };
  const isExpo = cli === 'expo';
  return {
    configFile: file,
    settings: { ...settings, watchFolders: [...settings.watchFolders, ...alsoWatched(view, root, cli)] },
    failure: failure ?? [...babel.everywhere, ...babel.nearest].find((config) => config.failure)?.failure ?? null,
    babel,
    tsconfig: isExpo ? tsconfigPathsOf(view, root) : null,
    singleCopies: isExpo && expoOptionsOf(view, root).singleCopies,
    expoFallback: isExpo && featuresFor(view, root, cli).fallsBackOnExpo,
  };
}

function alsoWatched(view: RepoView, root: string, cli: Cli): string[] {
  // Expo CLI watches the node_modules that it runs from.
  const expo = cli === 'expo' && nearestCopy(view, root, 'expo');
  const install = installOf(view, root);
  // Metro sees Yarn's and pnpm's copy of a file: dependency, for which its source stands in.
  const ranges = install && install.manager !== 'npm' ? Object.entries(readManifest(view, root)?.installs ?? {}) : [];
  const copied = ranges
    .filter(([, range]) => range.startsWith('file:'))
    .map(([name]) => declaredIn(view, install!, root, name));
  const hoisted = expo && expo.holder !== root && !install?.isolated ? [parentOf(expo.path)] : [];
  return [...hoisted, ...copied.flatMap((each) => each?.source ?? [])];
}
