// The names that the legacy app's code imports, and where its own Metro sends each.
import type { Resolution } from '@/lib/metro/types';
import { graphOf, unbundledFiles } from '@/lib/scan/graph/graph';
import { scannedFiles } from '@/lib/scan/packages/mentions';
import { summaryOf } from '@/lib/source/summary';
import { PLATFORMS } from '@/lib/status/status';
import type { Bridge } from './bridge';

export interface NamedImport {
  specifier: string;
  /** The first file that imports it. */
  file: string;
  landing: Resolution;
  /** The entry point reaches it in a production bundle, which fails without it. */
  isNeeded: boolean;
}

/** One for each specifier that is not a path to the app's own files. Code that only a development build loads is included. */
export function namedImports({ analysis, view, legacy }: Bridge): NamedImport[] {
  const { loaded } = graphOf(analysis, legacy.folder);
  const files = new Set([...loaded.keys(), ...unbundledFiles(analysis, legacy.folder), ...scannedFiles(analysis)]);
  const found = new Map<string, NamedImport>();
  for (const file of files) {
    for (const { specifier, bundles, optional } of summaryOf(view, file).imports) {
      const isNeeded = Boolean(bundles & (loaded.get(file) ?? 0)) && !optional;
      const known = found.get(specifier);
      const isOwnPath = /^\.\.?(?:\/|$)/.test(specifier) && !specifier.includes('/node_modules/');
      if (isOwnPath || (known && (known.isNeeded || !isNeeded))) continue;
      const landings = PLATFORMS.map((platform) => legacy.bundler.resolve(file, specifier, platform));
      const landing = landings.find(({ kind }) => kind !== 'unresolved') ?? landings[0]!;
      found.set(specifier, { specifier, file, landing, isNeeded });
    }
  }
  return [...found.values()];
}
