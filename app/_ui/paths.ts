import { isSettingId, jobNamed } from '@/lib/team/work-names';

type Query = Record<string, string | string[] | number | null | undefined>;

/** A project's page. Empty query values are left out. */
export function projectPath(slug: string, page = '', query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([key, value]) => (value ? [[key, String(value)]] : []));
  const search = new URLSearchParams(pairs).toString().replaceAll('%2C', ',');
  return `/p/${slug}${page && `/${page}`}${search && `?${search}`}`;
}

/** A scoped name keeps its @ and its slash: /packages/@scope/name. */
export function packagePath(slug: string, name: string, query: Query = {}): string {
  const segments = name.split('/').map((segment) => encodeURIComponent(segment).replace(/^%40/, '@'));
  return projectPath(slug, `packages/${segments.join('/')}`, query);
}

/** The page of a package, a native job or a native setting. */
export function workPath(slug: string, name: string): string {
  const job = jobNamed(name);
  if (job !== null) return projectPath(slug, `native/${encodeURIComponent(job)}`);
  return isSettingId(name) ? `${projectPath(slug, 'native', { q: name })}#settings` : packagePath(slug, name);
}

/** What one commit changed. */
export function commitPath(slug: string, commit: string): string {
  return projectPath(slug, 'compare', { to: commit });
}

/** The reverse of `packagePath`. Next.js hands a page its segments still encoded. */
export function packageNameOf(segments: string[]): string {
  const joined = segments.join('/');
  try {
    return decodeURIComponent(joined);
  } catch {
    return joined;
  }
}
