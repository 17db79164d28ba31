// The files of one package's shim: ready-made where there is one, and skeletons for the rest.
import { coverageOf, type Coverage, type ReadyShim } from '@/lib/catalog/ready-shims';
import type { ImportSite } from '@/lib/contract/callers/loads';
import type { Member } from '@/lib/contract/schema';
import { usedMembers } from '@/lib/contract/used-members';
import { extensionOf, joinPath } from '@/lib/repo/paths';
import type { Analysis } from '@/lib/scan/analysis';
import { importersOf } from '@/lib/scan/graph/importers';
import { appsOf } from '@/lib/scan/packages/mentions';
import { isSource } from '@/lib/source/parse';
import { PLATFORMS } from '@/lib/status/status';
import { importsOfPackage } from './imports';
import { memberTree } from './member-tree';
import { readyFiles, variablesIn, type NewFile } from './ready';
import { skeletonOf } from './skeleton';

/** A package, and the imports of it that a shim has to serve. */
export interface Subject {
  name: string;
  ready: ReadyShim | null;
  uses: ImportSite[];
  /** Files inside the package are imported too, so its shim is a folder. */
  isDeep: boolean;
  /** Imports that no module can stand in for. */
  skipped: string[];
}

export interface ShimFiles {
  files: NewFile[];
  /** Null for a skeleton. */
  coverage: Coverage<Member> | null;
  notes: string[];
}

const ASSET = /\.(?:ttf|otf|png|jpe?g|gif|webp|svg|mp3|mp4|wav|html)$/i;

export function subjectOf(analysis: Analysis, name: string, ready: ReadyShim | null): Subject {
  const imports = importsOfPackage(analysis, name);
  const uses = imports.filter(({ specifier }) => !ASSET.test(specifier) && !specifier.split('/').includes('..'));
  const skipped = new Set(imports.filter((use) => !uses.includes(use)).map(({ specifier }) => specifier));
  return { name, ready, uses, isDeep: uses.some(({ specifier }) => specifier !== name), skipped: [...skipped] };
}

export function extensionFor({ ready }: Subject): string {
  return ready ? extensionOf(ready.file) : '.ts';
}

/** The name of its file or folder in shims/. */
export function shimNameOf(subject: Subject): string {
  return subject.name.replace('@', '').replace('/', '-') + (subject.isDeep ? '' : extensionFor(subject));
}

/** The file of the shim at `target` that serves one specifier. */
export function fileFor(subject: Subject, target: string, specifier: string): string {
  if (isSource(target)) return target;
  // Metro adds ".ts" to whatever is asked for, so "lib/a.js" is served by lib/a.js.ts.
  const path = joinPath(target, specifier.slice(subject.name.length).replace(/^\/?$|\/$/, '/index'));
  return path + (specifier === subject.name ? extensionFor(subject) : '.ts');
}

export function shimFilesOf(analysis: Analysis, subject: Subject, target: string): ShimFiles {
  const { view, layout } = analysis;
  const { name, ready, uses } = subject;
  const importers = (file: string): ImportSite[] =>
    appsOf(analysis).flatMap((app) => PLATFORMS.flatMap((platform) => importersOf(analysis, app, file, platform)));
  const { replacements = [], userData = null } = analysis.lookup(name) ?? {};
  const mainFile = fileFor(subject, target, name);
  const paths = new Set([...(ready ? [mainFile] : []), ...uses.map((use) => fileFor(subject, target, use.specifier))]);

  const notes = subject.skipped.map(
    (specifier) => `${specifier} is not a module that a skeleton can stand in for. Copy it into the shim.`,
  );
  const files = [...paths].sort().flatMap((path): NewFile[] => {
    const served = uses.filter(({ specifier }) => fileFor(subject, target, specifier) === path);
    const used = memberTree(view, served, importers);
    if (!ready || path !== mainFile) {
      return [{ path, code: skeletonOf(served[0]!.specifier, used, replacements, userData) }];
    }
    if (name === 'react-native-config' && variablesIn(used).mayReadOthers) {
      notes.push(`Some code takes Config as a whole, or picks a variable at run time. Add what it needs to ${path}.`);
    }
    return readyFiles(ready, path, used, layout.legacy);
  });
  return { files, notes, coverage: ready && coverageOf(ready, usedMembers(view, uses, importers)) };
}
