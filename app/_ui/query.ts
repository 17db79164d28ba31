export type SearchParams = Record<string, string | string[] | undefined>;

export interface ProjectPageProps {
  params: Promise<{ slug: string }>;
  searchParams: Promise<SearchParams>;
}

export function textParam(value: SearchParams[string]): string {
  return (Array.isArray(value) ? value[0] : value)?.trim() ?? '';
}

export interface Page<Item> {
  items: Item[];
  page: number;
  pageSize: number;
  total: number;
}

/** The page that a query parameter asks for, or the nearest that exists. */
export function pageOf<Item>(all: readonly Item[], asked: SearchParams[string], pageSize: number): Page<Item> {
  const last = Math.max(1, Math.ceil(all.length / pageSize));
  const page = Math.min(last, Math.max(1, Number.parseInt(textParam(asked), 10) || 1));
  return { items: all.slice((page - 1) * pageSize, page * pageSize), page, pageSize, total: all.length };
}
