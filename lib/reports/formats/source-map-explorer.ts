import { z } from 'zod';
import { holdingPackage } from '../package-name';
import type { BuildDraft } from '../schema';
import { appFolder, commonFolder, weigh } from '../weights';
import { checked, resultsHave, type ReportFile } from './format';

const size = z.number().int().nonnegative();
const resultSchema = z.object({
  bundleName: z.string().default(''),
  totalBytes: size,
  files: z.record(z.string(), z.object({ size })),
});

/** `source-map-explorer --json`: bytes for each file, and no timing. */
export function readSourceMapExplorer({ json }: ReportFile): BuildDraft[] | null {
  if (!resultsHave(json, 'totalBytes')) return null;
  const { results } = checked(
    z.object({ results: z.array(resultSchema) }),
    json,
    'This source-map-explorer file is faulty',
  );
  return results.filter(({ bundleName }) => bundleName !== '[combined]').map(readBundle);
}

function readBundle({ bundleName, totalBytes, files }: z.infer<typeof resultSchema>): BuildDraft {
  const sources = Object.entries(files)
    // Entries such as [unmapped] and [EOLs] are not files.
    .filter(([path]) => !/^\[[^/]*\]$/.test(path))
    .map(([path, { size }]) => ({ path: path.replaceAll('\\', '/').replace(/\p{Cc}/gu, ''), bytes: size }));
  const appPaths = sources.map(({ path }) => path).filter((path) => !holdingPackage(path));
  const root = commonFolder(appPaths.map((path) => path.slice(0, Math.max(0, path.lastIndexOf('/')))));
  const weights = weigh(
    sources.map(({ path, bytes }) => {
      const name = holdingPackage(path)?.name;
      const place = name
        ? { name, group: 'unsorted' as const }
        : { name: appFolder(path.slice(root.length)), group: 'app' as const };
      return { ...place, bytes, transformMs: null };
    }),
  );
  return {
    source: 'source-map-explorer',
    timer: 'none',
    app: weights.packages.some(({ name }) => name === 'expo') ? 'expo' : 'legacy',
    platform: platformOf(
      bundleName,
      sources.map(({ path }) => path),
    ),
    ok: true,
    bytes: totalBytes,
    modules: sources.length,
    ...weights,
  };
}

function platformOf(bundleName: string, paths: string[]): string | null {
  const named = /(?<![a-z])(ios|android|web)(?![a-z])/i.exec(bundleName)?.[1];
  if (named) return named.toLowerCase();
  const held = ['ios', 'android'].filter((platform) => paths.some((path) => path.includes(`.${platform}.`)));
  if (held.length === 1) return held[0]!;
  return bundleName.endsWith('.jsbundle') ? 'ios' : null;
}
