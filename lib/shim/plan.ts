// The files and config lines that give one package a shim.
import { readyShimFor, type ReadyShim } from '@/lib/catalog/ready-shims';
import type { UserData } from '@/lib/catalog/schema';
import { SUPPORTED_SDKS } from '@/lib/catalog/sdk-versions';
import type { ImportSite } from '@/lib/contract/callers/loads';
import { memberLabel } from '@/lib/contract/member-label';
import { InputError } from '@/lib/input/input-error';
import type { Redirect, Snippet } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, extensionOf, parentOf } from '@/lib/repo/paths';
import { prepareSandbox } from '@/lib/sandbox/engine';
import type { Analysis } from '@/lib/scan/analysis';
import { modulesOf } from '@/lib/scan/packages/judge-module';
import { Session, type ScanOptions } from '@/lib/scan/session';
import { isSource } from '@/lib/source/parse';
import { PLATFORMS } from '@/lib/status/status';
import { extensionFor, fileFor, shimFilesOf, shimNameOf, subjectOf, type Subject } from './files';
import { manifestSnippet, missingDependencies } from './manifest';
import { pluginsSnippet } from './plugins';
import { configStatements, type NewFile } from './ready';

export interface ShimRequest {
  name: string;
  /** The shim's file or folder, relative to the repository. */
  out?: string;
  /** A skeleton even where there is a ready-made shim. */
  skeleton?: boolean;
}

export interface ShimPlan {
  package: string;
  /** The shim's file, or its folder. */
  target: string;
  files: NewFile[];
  /** Null when there is no Expo app, or when its config already sends every use to these files. */
  config: Snippet | null;
  /** Null for a skeleton. */
  ready: { differences: string[]; covered: string[]; unwritten: { member: string; because: string }[] } | null;
  /** The Expo modules that the shim needs and the app lacks, with their versions. */
  dependencies: Record<string, string>;
  /** What adds those, and their plugins, to the Expo app. */
  additions: Snippet[];
  userData: UserData | null;
  /** A shim that the package has already, somewhere else. */
  replaces: string | null;
  notes: string[];
  /** False for a bare repository. */
  onDisk: boolean;
}

const RUNS_AT_START = "Import the shim in the Expo app's entry too, so that it runs before the first render.";

export async function planShim(options: ScanOptions & ShimRequest): Promise<ShimPlan> {
  const session = await Session.open(options);
  try {
    const [snapshot] = await Promise.all([session.repository.snapshot(options.ref), prepareSandbox()]);
    const onDisk = session.repository.git?.location.workTree !== null;
    return { ...plan(session.analyse(snapshot), options), onDisk };
  } finally {
    await session.close();
  }
}

function plan(analysis: Analysis, { name, out, skeleton }: ShimRequest): Omit<ShimPlan, 'onDisk'> {
  const { bundler, sdk } = analysis;
  const isSupported = sdk === null || sdk >= SUPPORTED_SDKS[0]!;
  const ready = isSupported && !skeleton ? readyShimFor(name) : null;
  const subject = subjectOf(analysis, name, ready);
  if (subject.uses.length === 0 && modulesOf(analysis).some((module) => module.name === name))
    throw new InputError(
      `${name} is native code of this repository, and a shim only takes the place of an import. Move it into a local module of the same name: npx create-expo-module@latest --local`,
    );
  if (subject.uses.length === 0 && !ready)
    throw new InputError(
      `No app code imports a module of ${name}, so there is nothing to shim. \`shimboard scan\` lists the packages in use.`,
    );

  const requests = subject.uses.map(({ file, specifier }) => ({ importer: file, specifier }));
  const redirects = bundler?.redirects(name, requests) ?? [];
  const target = out === undefined ? defaultTarget(analysis, subject, redirects) : checkedTarget(subject, out);
  const { files, coverage, notes } = shimFilesOf(analysis, subject, target);
  const [specifier = name] = requests.map((request) => request.specifier).sort();
  const current = redirects.flatMap((redirect) => redirect.resolve(specifier, redirect.platforms[0]!));
  const existing = current.flatMap((landing) => (landing.kind === 'file' ? landing.path : []))[0];
  const tooOld = `The ready-made shim needs SDK ${SUPPORTED_SDKS[0]} or later, so this is a skeleton.`;
  return {
    package: name,
    target,
    files,
    config: configFor(analysis, subject, target, files),
    ready: coverage && {
      differences: ready!.differences,
      covered: coverage.covered.map(memberLabel),
      unwritten: coverage.gaps.map((gap) => ({ member: memberLabel(gap), because: gap.because })),
    },
    ...additionsFor(analysis, ready),
    userData: analysis.lookup(name)?.userData ?? null,
    replaces: existing !== undefined && !files.some(({ path }) => path === existing) ? existing : null,
    notes: [
      ...layoutNotes(analysis),
      ...(ready?.runsAtStart ? [RUNS_AT_START] : []),
      ...(!isSupported && readyShimFor(name) ? [tooOld] : []),
      ...notes,
    ],
  };
}

function configFor(
  { view, layout, bundler }: Analysis,
  subject: Subject,
  target: string,
  files: NewFile[],
): Snippet | null {
  if (!bundler) return null;
  const lands = ({ file, specifier }: Omit<ImportSite, 'line'>): boolean =>
    PLATFORMS.every((platform) => {
      const landing = bundler.resolve(file, specifier, platform);
      return landing.kind === 'file' && landing.path === fileFor(subject, target, specifier);
    });
  const fromApp = { file: childOf(layout.expo!, 'package.json'), specifier: subject.name };
  const takesEffect = (subject.uses.length > 0 ? subject.uses : [fromApp]).every(lands);
  const { file } = bundler.snippet({});
  const statements = configStatements(files, parentOf(file)).filter((line) => !view.text(file)?.includes(line));
  if (takesEffect && statements.length === 0) return null;
  return bundler.snippet({ shims: takesEffect ? {} : { [subject.name]: target }, statements });
}

function additionsFor(
  { view, layout, sdk }: Analysis,
  ready: ReadyShim | null,
): Pick<ShimPlan, 'dependencies' | 'additions'> {
  if (!ready || layout.expo === null || sdk === null) return { dependencies: {}, additions: [] };
  const dependencies = missingDependencies(view, layout.expo, sdk, ready.dependencies);
  const additions = [
    manifestSnippet(view, layout.expo, dependencies),
    pluginsSnippet(view, layout.expo, ready.plugins),
  ];
  return { dependencies, additions: additions.filter((snippet) => snippet !== null) };
}

function layoutNotes({ layout }: Analysis): string[] {
  if (layout.expo === null) return ['There is no Expo app yet. `shimboard init` creates one, with its config lines.'];
  if (layout.shape === 'in-place')
    return ['The app migrates in place, so the redirect also applies to what you ship today.'];
  return [];
}

/** Where the config already expects it; else beside the other shims; else in shims/. */
function defaultTarget({ view, layout, bundler }: Analysis, subject: Subject, redirects: Redirect[]): string {
  const { name, isDeep } = subject;
  const extension = extensionFor(subject);
  const lacksFile = ({ resolve, platforms }: Redirect): boolean => resolve(name, platforms[0]!).kind === 'unresolved';
  const expected = redirects
    .filter(lacksFile)
    .map(({ target }) => target)
    .filter((target) => !target.startsWith('..') && !target.startsWith('(') && target !== packageNameOf(target))
    .find((target) => view.kind(target) === null);
  const [isFile, isBare] = [
    [extension, '.tsx'].includes(extensionOf(expected ?? '')),
    extensionOf(expected ?? '') === '',
  ];
  if (expected !== undefined && (isBare || (isFile && !isDeep)))
    return isBare && !isDeep ? expected + extension : expected;
  const others = (bundler?.redirectKeys() ?? []).flatMap((key) =>
    bundler!.redirects(key, []).map(({ target }) => target),
  );
  const neighbour = others.find((target) => /(?:^|\/)shims\/[^/]+$/.test(target) && view.kind(target) !== null);
  const folder = neighbour === undefined ? childOf(layout.expo ?? layout.legacy, 'shims') : parentOf(neighbour);
  return childOf(folder, shimNameOf(subject));
}

function checkedTarget(subject: Subject, out: string): string {
  if (!isSource(out)) return out;
  if (subject.isDeep) throw new InputError(`Files inside ${subject.name} are imported too, so --out must be a folder.`);
  const extensions = [...new Set([extensionFor(subject), '.tsx'])];
  if (!extensions.includes(extensionOf(out)))
    throw new InputError(`The shim is TypeScript, so --out must end in ${extensions.join(' or ')}.`);
  return out;
}
