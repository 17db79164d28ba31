import { isRecord } from '@/lib/repo/manifest';
import type { Context } from './context';

/** The target of `subpath` in an `exports` or `imports` field. Null makes Metro fall back to the files. */
export function matchSubpath({ options, platform }: Context, field: unknown, subpath: string): string | null {
  const { isESMImport, unstable_conditionNames: names, unstable_conditionsByPlatform: byPlatform } = options;
  const forPlatform = platform && Object.hasOwn(byPlatform, platform) ? byPlatform[platform]! : [];
  const conditions = new Set(['default', isESMImport ? 'import' : 'require', ...names, ...forPlatform]);
  const root = firstOf(field);
  const bySubpath = isRecord(root) && Object.keys(root).every((key) => /^[.#]/.test(key));
  const targets = Object.entries(bySubpath ? root : { '.': root }).map(
    ([key, value]) => [key, choose(value, conditions)] as const,
  );
  // One invalid target spoils the whole field.
  if (targets.some(([, target]) => target !== null && !target.startsWith('./'))) return null;

  const exact = targets.find(([key]) => key === subpath)?.[1];
  if (exact) return exact;
  const patterns = targets.filter(([key]) => key.includes('*'));
  patterns.sort(([a], [b]) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  for (const [key, target] of patterns) {
    const [before = '', after = ''] = key.split('*');
    if (!subpath.startsWith(before) || !subpath.endsWith(after)) continue;
    return target?.split('*').join(subpath.slice(before.length, subpath.length - after.length)) ?? null;
  }
  return null;
}

function firstOf(value: unknown): unknown {
  return Array.isArray(value) ? value[0] : value;
}

function choose(given: unknown, conditions: ReadonlySet<string>): string | null {
  let value = firstOf(given);
  while (isRecord(value)) value = firstOf(Object.entries(value).find(([condition]) => conditions.has(condition))?.[1]);
  return typeof value === 'string' ? value : null;
}
