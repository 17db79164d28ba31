'use client';
import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition, type ReactNode } from 'react';
import { Select } from '@/app/_ui/field';
import { FilterChip, SearchBox } from '@/app/_ui/filter-controls';
import { STATUS_LOOKS, StatusIcon, type ShownStatus } from '@/app/_ui/status';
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

  return (
    <div role="search" className="mb-3 grid gap-3">
      <div className="flex gap-2">
        <SearchBox
          label="Search packages"
          loading={loading}
          value={query.q}
          onChange={(event) => change({ q: event.target.value })}
          onKeyDown={(event) => {
            if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
            event.preventDefault();
            focusRow(1);
          }}
        />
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
            <FilterChip
              key={status}
              look={STATUS_LOOKS[status]}
              icon={<StatusIcon status={status} size={13} />}
              count={counts[status] ?? 0}
              on={on}
              onToggle={() => toggle(status)}
            />
          );
        })}
      </div>
    </div>
  );
}
