import { readFileSync } from 'node:fs';
import { importedPackage } from '../package-name';
import type { ObservedImport, ObservedModule } from '../probe/observation';
import { quietly } from '../probe/watch';
import type { Landing } from '../schema';
import type { Place } from './places';

const MAX_IMPORTERS = 100;
const MAX_LANDINGS = 10_000;
/** A name whose imports spread over more of the app's files than this is a path alias, such as @components. */
const ALIAS_SPREAD = 25;
const EMPTY_MODULE = /metro-runtime\/src\/modules\/empty-module\.js$/;
const WRITTEN = /\b(?:from|import|require)\s*\(?\s*["'`]([^"'`\s]+)["'`]/g;

/** Where each import of a package landed: all those of app code, and those of packages that landed in app code. */
export function landingsOf(modules: ObservedModule[], places: Place[]): Landing[] {
  const landings = new Map<string, Landing>();
  modules.forEach((module, index) => {
    const from = places[index]!;
    const written = from.folder ? () => null : writtenSpecifiers(module);
    for (const edge of module.imports) {
      const specifier = importedPackage(edge.specifier) ? edge.specifier : written(edge);
      const name = specifier && importedPackage(specifier);
      const target = targetOf(edge.target === null ? undefined : places[edge.target]);
      if (!specifier || !name || (from.folder && target.kind !== 'shim')) continue;
      const key = `${specifier}\0${target.kind}\0${target.path}`;
      const landing = landings.get(key) ?? { package: name, specifier, target, count: 0, importers: [] };
      landings.set(key, landing);
      if (landing.importers.at(-1)?.file === from.file) continue;
      landing.count += 1;
      if (landing.count <= MAX_IMPORTERS) landing.importers.push({ file: from.file, line: edge.lines?.[0] ?? null });
    }
  });
  const sorted = [...landings].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, landing]) => landing);
  return withoutPathAliases(sorted).slice(0, MAX_LANDINGS);
}

function targetOf(place: Place | undefined): Landing['target'] {
  if (!place) return { kind: 'unresolved', path: null };
  if (EMPTY_MODULE.test(place.file)) return { kind: 'empty', path: null };
  return place.folder ? { kind: 'package', path: place.folder } : { kind: 'shim', path: place.file };
}

/** A Babel alias turns a package's name into a path before Metro sees it. The file still says what was written. */
function writtenSpecifiers({ path, imports }: ObservedModule): (edge: ObservedImport) => string | null {
  let lines: string[] | undefined;
  return (edge) => {
    if (!edge.lines) return null;
    lines ??= (quietly(() => readFileSync(path, 'utf8')) ?? '').split('\n');
    const statement = lines.slice(edge.lines[0] - 1, edge.lines[1]).join('\n');
    const written = [...statement.matchAll(WRITTEN)].map((match) => match[1]!);
    const rewritten = written.filter((specifier) => !imports.some((other) => other.specifier === specifier));
    return !written.includes(edge.specifier) && rewritten.length === 1 ? rewritten[0]! : null;
  };
}

function withoutPathAliases(landings: Landing[]): Landing[] {
  const rootOf = (landing: Landing) => landing.package.split('/')[0]!;
  const aliasLike = (landing: Landing) => landing.target.kind === 'shim' && !landing.package.includes('react-native');
  const spread = new Map<string, number>();
  for (const landing of landings.filter(aliasLike)) spread.set(rootOf(landing), (spread.get(rootOf(landing)) ?? 0) + 1);
  return landings.filter((landing) => !aliasLike(landing) || spread.get(rootOf(landing))! <= ALIAS_SPREAD);
}
