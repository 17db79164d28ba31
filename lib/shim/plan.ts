// The files and config lines that give one package a shim.
import type { ImportSite } from '@/lib/contract/callers/loads';
import { InputError } from '@/lib/input/input-error';
import type { Redirect, Snippet } from '@/lib/metro/types';
import { packageNameOf } from '@/lib/repo/manifest';
import { childOf, extensionOf, joinPath, parentOf } from '@/lib/repo/paths';
import { prepareSandbox } from '@/lib/sandbox/engine';
import type { Analysis } from '@/lib/scan/analysis';
import { importersOf } from '@/lib/scan/graph/importers';
import { appsOf } from '@/lib/scan/packages/mentions';
import { Session, type ScanOptions } from '@/lib/scan/session';
import { isSource } from '@/lib/source/parse';
import { PLATFORMS } from '@/lib/status/status';
import { importsOfPackage } from './imports';
import { memberTree } from './member-tree';
import { skeletonOf } from './skeleton';

export interface ShimPlan {
  package: string;
  /** The shim's file, or its folder. */
  target: string;
  files: { path: string; code: string }[];
  /** Null when there is no Expo app, or when its config already sends every use to these files. */
  config: Snippet | null;
  /** A shim that the package has already, somewhere else. */
  replaces: string | null;
  notes: string[];
  /** False for a bare repository. */
  onDisk: boolean;
}

const ASSET = /\.(?:ttf|otf|png|jpe?g|gif|webp|svg|mp3|mp4|wav|html)$/i;

/** @param out The shim's file or folder, relative to the repository. */
export async function planShim(options: ScanOptions & { name: string; out?: string }): Promise<ShimPlan> {
  const session = await Session.open(options);
  try {
    const [snapshot] = await Promise.all([session.repository.snapshot(options.ref), prepareSandbox()]);
    const onDisk = session.repository.git?.location.workTree !== null;
    return { ...plan(session.analyse(snapshot), options.name, options.out), onDisk };
  } finally {
    await session.close();
  }
}

function plan(analysis: Analysis, name: string, out: string | undefined): Omit<ShimPlan, 'onDisk'> {
  const { view, layout, bundler } = analysis;
  const imports = importsOfPackage(analysis, name);
  const uses = imports.filter(({ specifier }) => !ASSET.test(specifier) && !specifier.split('/').includes('..'));
  if (uses.length === 0)
    throw new InputError(
      `No app code imports a module of ${name}, so there is nothing to shim. \`shimboard scan\` lists the packages in use.`,
    );

  const specifiers = [...new Set(uses.map(({ specifier }) => specifier))].sort();
  const isDeep = specifiers.some((specifier) => specifier !== name);
  const redirects =
    bundler?.redirects(
      name,
      uses.map(({ file, specifier }) => ({ importer: file, specifier })),
    ) ?? [];
  const target =
    out === undefined ? defaultTarget(analysis, name, redirects, isDeep) : checkedTarget(name, out, isDeep);
  const isFolder = !isSource(target);
  // Metro adds ".ts" to whatever is asked for, so "lib/a.js" is served by lib/a.js.ts.
  const fileFor = (specifier: string): string =>
    isFolder ? `${joinPath(target, specifier.slice(name.length).replace(/^\/?$|\/$/, '/index'))}.ts` : target;

  const importers = (file: string): ImportSite[] =>
    appsOf(analysis).flatMap((app) => PLATFORMS.flatMap((platform) => importersOf(analysis, app, file, platform)));
  const replacements = analysis.lookup(name)?.replacements ?? [];
  const files = [...new Set(specifiers.map(fileFor))].map((path) => {
    const served = uses.filter(({ specifier }) => fileFor(specifier) === path);
    return { path, code: skeletonOf(served[0]!.specifier, memberTree(view, served, importers), replacements) };
  });
  const current = redirects.flatMap((redirect) => redirect.landing(specifiers[0]!, redirect.platforms[0]!));
  const existing = current.flatMap((landing) => (landing.kind === 'file' ? landing.path : []))[0];
  const lands = (use: ImportSite): boolean =>
    PLATFORMS.every((platform) => {
      const landing = bundler!.resolve(use.file, use.specifier, platform);
      return landing.kind === 'file' && landing.path === fileFor(use.specifier);
    });
  const skipped = new Set(imports.filter((use) => !uses.includes(use)).map(({ specifier }) => specifier));
  return {
    package: name,
    target,
    files,
    config: bundler && !uses.every(lands) ? bundler.redirectSnippet(name, target) : null,
    replaces: existing !== undefined && !files.some(({ path }) => path === existing) ? existing : null,
    notes: [
      ...(layout.expo === null
        ? ['There is no Expo app yet. Run this again when there is one, for the config lines.']
        : []),
      ...(layout.shape === 'in-place'
        ? ['The app migrates in place, so the redirect also applies to what you ship today.']
        : []),
      ...[...skipped].map(
        (specifier) => `${specifier} is not a module that a skeleton can stand in for. Copy it into the shim.`,
      ),
    ],
  };
}

/** Where the config already expects it; else beside the other shims; else in shims/. */
function defaultTarget(
  { view, layout, bundler }: Analysis,
  name: string,
  redirects: Redirect[],
  isDeep: boolean,
): string {
  const lacksFile = ({ landing, platforms }: Redirect): boolean => landing(name, platforms[0]!).kind === 'unresolved';
  const expected = redirects
    .filter(lacksFile)
    .map(({ target }) => target)
    .filter((target) => !target.startsWith('..') && !target.startsWith('(') && target !== packageNameOf(target))
    .find((target) => view.kind(target) === null);
  const [isFile, isBare] = [/\.tsx?$/.test(expected ?? ''), extensionOf(expected ?? '') === ''];
  if (expected !== undefined && (isBare || (isFile && !isDeep))) return isBare && !isDeep ? `${expected}.ts` : expected;
  const others = (bundler?.redirectKeys() ?? []).flatMap((key) =>
    bundler!.redirects(key, []).map(({ target }) => target),
  );
  const neighbour = others.find((target) => /(?:^|\/)shims\/[^/]+$/.test(target) && view.kind(target) !== null);
  const folder = neighbour === undefined ? childOf(layout.expo ?? layout.legacy, 'shims') : parentOf(neighbour);
  return childOf(folder, name.replace('@', '').replace('/', '-') + (isDeep ? '' : '.ts'));
}

function checkedTarget(name: string, out: string, isDeep: boolean): string {
  if (!isSource(out)) return out;
  if (isDeep) throw new InputError(`Files inside ${name} are imported too, so --out must be a folder.`);
  if (!['.ts', '.tsx'].includes(extensionOf(out)))
    throw new InputError('A skeleton is TypeScript, so --out must end in .ts or .tsx.');
  return out;
}
