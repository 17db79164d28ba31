// Every place where app code names a package or native module that may be tracked.
import { isPlatformPackage } from '@/lib/catalog/platform';
import { packageNameOf } from '@/lib/repo/manifest';
import { summaryOf } from '@/lib/source/summary';
import type { Analysis } from '../analysis';
import { appFiles } from '../graph/app-files';
import { graphOf } from '../graph/graph';
import { nativePackages, trackedIfRedirected } from './nativeness';

export interface Mention {
  file: string;
  line: number;
  specifier: string;
  /** The bundles that keep it if they load its file. */
  bundles: number;
  optional: boolean;
}

/** A package's name, or a module's key. */
type Subject = string;

/** Modules share the index with packages under keys that no package can have. React Native ignores these prefixes. */
export function moduleKey(framework: 'react-native' | 'expo', name: string): Subject {
  return `${framework}:${name.replace(/^(?:RCT|RK)\B/, '')}`;
}

/** The subject of files that could mention anything. */
export const UNREAD: Subject = ':unread';

export function appsOf({ layout }: Analysis): string[] {
  return layout.shape === 'separate' ? [layout.expo!, layout.legacy] : [layout.legacy];
}

/** App files, and whatever else an entry point reaches. */
export function scannedFiles(analysis: Analysis): readonly string[] {
  return analysis.view.memo('scanned-files', () => {
    const files = new Set(appFiles(analysis));
    for (const app of appsOf(analysis)) for (const file of graphOf(analysis, app).loaded.keys()) files.add(file);
    return [...files];
  });
}

export function mentionIndex(analysis: Analysis): ReadonlyMap<Subject, Mention[]> {
  return analysis.view.memo('mentions', () => {
    const index = new Map<Subject, Mention[]>();
    const mentionsIn = analysis.view.family('mentions-in', (file) => findMentions(analysis, file), { byValue: true });
    for (const file of scannedFiles(analysis)) {
      for (const [subject, mention] of mentionsIn(file)) {
        const mentions = index.get(subject);
        if (mentions) mentions.push(mention);
        else index.set(subject, [mention]);
      }
    }
    return index;
  });
}

export function mentionsOf(analysis: Analysis, subject: Subject): Mention[] {
  return analysis.view.memo(
    `mentions-of:${subject}`,
    () => (mentionIndex(analysis).get(subject) ?? []).toSorted(byPlace),
    {
      byValue: true,
    },
  );
}

function byPlace(a: Mention, b: Mention): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}

function findMentions(analysis: Analysis, file: string): [Subject, Mention][] {
  const isWatched = analysis.view.family(
    'watched',
    (name) => nativePackages(analysis).has(name) || trackedIfRedirected(analysis, name) || isDependency(analysis, name),
  );
  const { imports, nativeReferences = [], unread } = summaryOf(analysis.view, file);
  if (unread) return [[UNREAD, { file, line: 1, specifier: '', bundles: 0, optional: false }]];
  const aliased = aliasedImports(analysis).get(file);
  const found: [Subject, Mention][] = [];
  for (const { specifier, line, bundles, optional = false } of imports) {
    if (!bundles) continue;
    for (const name of [packageNameOf(specifier), aliased?.get(specifier)]) {
      if (name && isWatched(name)) found.push([name, { file, line, specifier, bundles, optional }]);
    }
  }
  for (const { name, through, framework, line, bundles } of nativeReferences) {
    const specifier = through === 'NativeModules' ? `${through}.${name}` : `${through}('${name}')`;
    found.push([moduleKey(framework, name), { file, line, specifier, bundles, optional: false }]);
  }
  return found;
}

/** Any dependency may import a native package, which is then in use for as long as app code imports the dependency. */
function isDependency(analysis: Analysis, name: string): boolean {
  return !isPlatformPackage(name) && appsOf(analysis).some((app) => analysis.dependencies(app).has(name));
}

function aliasedImports(analysis: Analysis): ReadonlyMap<string, ReadonlyMap<string, string>> {
  const merge = (): Map<string, Map<string, string>> => {
    const byFile = appsOf(analysis).flatMap((app) => [...graphOf(analysis, app).aliased]);
    return new Map(byFile.map(([file, aliased]) => [file, new Map(Object.entries(aliased))]));
  };
  return analysis.view.memo('aliased-imports', merge, { byValue: true });
}
