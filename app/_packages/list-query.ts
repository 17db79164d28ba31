import { projectPath } from '@/app/_ui/paths';
import { textParam, type SearchParams } from '@/app/_ui/query';
import type { ShownStatus } from '@/app/_ui/status';
import type { CurrentPackage } from '@/lib/store/progress/current';
import { matchesSearch } from './matches-search';

/** What needs work comes first. */
export const STATUS_ORDER: readonly ShownStatus[] = [
  'blocked',
  'no-equivalent',
  'pending',
  'shimmed',
  'migrated',
  'compatible',
  'ignored',
];

type Order = (a: CurrentPackage, b: CurrentPackage) => number;

/** Packages with no value go after those with one. */
const byText =
  (read: (item: CurrentPackage) => string | null | undefined): Order =>
  (a, b) =>
    Number(!read(a)) - Number(!read(b)) || (read(a) ?? '').localeCompare(read(b) ?? '');

const ORDERS = {
  name: byText(({ name }) => name),
  status: (a, b) => STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) || b.uses - a.uses,
  uses: (a, b) => a.uses - b.uses,
  findings: (a, b) => a.findings.error - b.findings.error || a.findings.warning - b.findings.warning,
  replacement: byText(({ replacement }) => replacement),
  owner: byText(({ plan }) => plan.assignee?.name),
} satisfies Record<string, Order>;
export type SortKey = keyof typeof ORDERS;

export interface ListQuery {
  q: string;
  statuses: ShownStatus[];
  /** An engineer's id, "me", "none", or empty for anyone. */
  owner: string;
  sort: SortKey;
  descending: boolean;
}

export function parseListQuery(params: SearchParams): ListQuery {
  const statuses = textParam(params.status).split(',');
  const sort = textParam(params.sort).replace(/^-/, '');
  const known = Object.hasOwn(ORDERS, sort);
  return {
    // Not trimmed: the search box shows it, and a space may be on its way to a second word.
    q: [params.q].flat()[0] ?? '',
    statuses: STATUS_ORDER.filter((status) => statuses.includes(status)),
    owner: textParam(params.owner),
    sort: known ? (sort as SortKey) : 'status',
    descending: known && textParam(params.sort).startsWith('-'),
  };
}

export function listPath(slug: string, { q, statuses, owner, sort, descending }: ListQuery, page = 1): string {
  const order = `${descending ? '-' : ''}${sort}`;
  return projectPath(slug, 'packages', {
    q,
    status: statuses.join(),
    owner,
    sort: order === 'status' ? null : order,
    page: page > 1 ? page : null,
  });
}

/** All filters but the status, so that each status chip can say what it would show. */
export function searchPackages(
  packages: CurrentPackage[],
  { q, owner }: ListQuery,
  myId: number | undefined,
): CurrentPackage[] {
  const ownerId = owner === 'none' ? undefined : owner === 'me' ? (myId ?? NaN) : Number(owner);
  return packages.filter(
    ({ name, replacement, codes, plan: { assignee } }) =>
      (!owner || assignee?.id === ownerId) && matchesSearch([name, replacement, assignee?.name, ...codes].join(' '), q),
  );
}

export function arrangePackages(
  packages: CurrentPackage[],
  { statuses, sort, descending }: ListQuery,
): CurrentPackage[] {
  return packages
    .filter(({ status }) => statuses.length === 0 || statuses.includes(status))
    .sort((a, b) => (descending ? -1 : 1) * ORDERS[sort](a, b) || ORDERS.name(a, b));
}
