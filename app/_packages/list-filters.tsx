'use client';
import clsx from 'clsx';
import { LoaderCircle, Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useOptimistic, useRef, useTransition, type ReactNode } from 'react';
import { Kbd } from '@/app/_ui/badge';
import { Input, Select } from '@/app/_ui/field';
import { STATUS_LOOKS, StatusIcon, type ShownStatus } from '@/app/_ui/status';
import { useKeys } from '@/app/_ui/use-keys';
import { listPath, STATUS_ORDER, type ListQuery } from './list-query';
import { focusRow } from './row-focus';

interface ListFiltersProps {
  slug: string;
  query: ListQuery;
  counts: Partial<Record<ShownStatus, number>>;
  engineers: { id: number; name: string }[];
}

export function ListFilters({ slug, query: saved, counts, engineers }: ListFiltersProps): ReactNode {
  const router = useRouter();
  const search = useRef<HTMLInputElement>(null);
  const [loading, startLoading] = useTransition();
  // The controls answer at once; the URL and the list follow.
  const [query, setQuery] = useOptimistic(saved);

  function change(changes: Partial<ListQuery>): void {
    const next = { ...query, ...changes };
    startLoading(() => {
      setQuery(next);
      router.replace(listPath(slug, next), { scroll: false });
    });
  }

  function toggle(status: ShownStatus): void {
    change({ statuses: STATUS_ORDER.filter((each) => query.statuses.includes(each) !== (each === status)) });
  }

  useKeys((event) => {
    if (event.key !== '/') return;
    event.preventDefault();
    search.current?.focus();
    search.current?.select();
  });

  return (
    <div role="search" className="mb-3 grid gap-3">
      <div className="flex gap-2">
        <div className="relative flex max-w-md min-w-0 flex-1 items-center">
          <span className="pointer-events-none absolute left-2.5 text-muted">
            {loading ? <LoaderCircle size={14} className="animate-spin" /> : <Search size={14} />}
          </span>
          <Input
            ref={search}
            type="search"
            aria-label="Search packages"
            placeholder="Search packages"
            spellCheck={false}
            value={query.q}
            onChange={(event) => change({ q: event.target.value })}
            onKeyDown={(event) => {
              if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
              event.preventDefault();
              focusRow(1);
            }}
            className="peer pl-8"
          />
          <span aria-hidden className="pointer-events-none absolute right-2 hidden sm:peer-placeholder-shown:flex">
            <Kbd>/</Kbd>
          </span>
        </div>
        <Select
          aria-label="Owner"
          value={query.owner}
          onChange={(event) => change({ owner: event.target.value })}
          className="w-36 sm:w-44"
        >
          <option value="">Any owner</option>
          <option value="me">My packages</option>
          <option value="none">Unassigned</option>
          {engineers.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      </div>
      <div role="group" aria-label="Filter by status" className="flex flex-wrap gap-1.5">
        {STATUS_ORDER.map((status) => {
          const on = query.statuses.includes(status);
          if (status === 'ignored' && !on && !counts.ignored) return null;
          return (
            <button
              key={status}
              type="button"
              aria-pressed={on}
              title={STATUS_LOOKS[status].meaning}
              onClick={() => toggle(status)}
              className={clsx(
                'flex h-7 items-center gap-1.5 rounded-full border px-2.5 text-xs font-medium',
                on
                  ? ['border-current', STATUS_LOOKS[status].soft, STATUS_LOOKS[status].text]
                  : 'bg-surface hover:border-line-strong',
              )}
            >
              <StatusIcon status={status} size={13} />
              {STATUS_LOOKS[status].label}{' '}
              <span className={clsx('tabular-nums', !on && 'text-muted')}>{counts[status] ?? 0}</span>
            </button>
          );
        })}
      </div>
    </div>
  );
}
