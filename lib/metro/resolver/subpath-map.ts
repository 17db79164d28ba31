// The `exports` and `imports` fields of package.json.
import { isRecord } from '@/lib/repo/manifest';
import type { Context } from './context';

/** Null when no target matches, after which Metro falls back on the package's files. */
export function matchSubpath({ project, options, platform }: Context, field: unknown, subpath: string): string | null {
  const { isESMImport, unstable_conditionNames: names, unstable_conditionsByPlatform: byPlatform } = options;
  const forPlatform = Object.entries(byPlatform).find(([each]) => each === platform)?.[1] ?? [];
  const conditions = new Set(['default', isESMImport ? 'import' : 'require', ...names, ...forPlatform]);
  const followsNode = project.setup.features.exportsFollowNode;
  const choose = (value: unknown): string | null =>
    (followsNode ? chooseAsNode(value, conditions) : chooseFirst(value, conditions)) ?? null;

  const root = followsNode ? field : firstOf(field);
  const hasSubpaths = isRecord(root) && Object.keys(root).every((key) => /^[.#]/.test(key));
  const entries = Object.entries(hasSubpaths ? root : { '.': root });
  const targets = new Map(entries.map(([key, value]) => [key, choose(value)]));
  // In older Metro one invalid target spoils the whole field.
  if ([...targets.values()].some((target) => target !== null && !target.startsWith('./'))) return null;

  const exact = targets.get(subpath);
  if (exact || (followsNode && exact === null)) return exact;
  const patterns = [...targets.keys()].filter((key) => key.includes('*'));
  patterns.sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  for (const key of patterns) {
    const [before = '', after = ''] = key.split('*');
    if (!subpath.startsWith(before) || !subpath.endsWith(after)) continue;
    const star = subpath.slice(before.length, subpath.length - after.length);
    return targets.get(key)?.split('*').join(star) ?? null;
  }
  return null;
}

function firstOf(value: unknown): unknown {
  return Array.isArray(value) ? value[0] : value;
}

/** Older Metro follows the first matching condition, and the first item of a list, wherever they lead. */
function chooseFirst(given: unknown, conditions: ReadonlySet<string>): string | null {
  const value = firstOf(given);
  if (!isRecord(value)) return typeof value === 'string' ? value : null;
  const match = Object.entries(value).find(([condition]) => conditions.has(condition));
  return chooseFirst(match?.[1], conditions);
}

/** Null is a target that is ruled out. Undefined is no match, after which the next condition gets its turn. */
function chooseAsNode(value: unknown, conditions: ReadonlySet<string>): string | null | undefined {
  if (typeof value === 'string') return value.startsWith('./') ? value : null;
  if (Array.isArray(value)) {
    const results = value.map((each) => chooseAsNode(each, conditions));
    return results.find(Boolean) ?? (results.length === 0 || results.includes(null) ? null : undefined);
  }
  if (!isRecord(value)) return null;
  const matching = Object.entries(value).filter(([condition]) => conditions.has(condition));
  return matching.map(([, each]) => chooseAsNode(each, conditions)).find((result) => result !== undefined);
}
