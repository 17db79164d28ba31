'use client';
import { ArrowDown, ArrowUp } from 'lucide-react';
import Link from 'next/link';
import { useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { BulkAssignBar } from '@/app/_team/bulk-assign-bar';
import { useTeam, type Target } from '@/app/_team/team-provider';
import { Checkbox } from '@/app/_ui/field';
import { Table, Th } from '@/app/_ui/table';
import { useKeys } from '@/app/_ui/use-keys';
import type { CurrentPackage } from '@/lib/store/progress/current';
import { listPath, type ListQuery, type SortKey } from './list-query';
import { PackageRow } from './package-row';
import { focusedRow, focusRow } from './row-focus';

const COLUMNS: (ComponentProps<typeof Th> & { sort: SortKey; label: string })[] = [
  { sort: 'name', label: 'Package' },
  { sort: 'status', label: 'Status', className: 'max-sm:hidden' },
  { sort: 'uses', label: 'Uses', numeric: true },
  { sort: 'findings', label: 'Findings', className: 'max-md:hidden' },
  { sort: 'replacement', label: 'Replacement', className: 'max-xl:hidden' },
  { sort: 'owner', label: 'Owner' },
];

function SortHeaders({ slug, query }: { slug: string; query: ListQuery }): ReactNode {
  return COLUMNS.map(({ sort, label, ...cell }) => {
    const current = query.sort === sort;
    const descending = current ? !query.descending : sort === 'uses' || sort === 'findings';
    const Arrow = query.descending ? ArrowDown : ArrowUp;
    return (
      <Th key={sort} {...cell} aria-sort={current ? (query.descending ? 'descending' : 'ascending') : undefined}>
        <Link
          href={listPath(slug, { ...query, sort, descending })}
          replace
          scroll={false}
          prefetch={false}
          className="inline-flex h-6 items-center gap-1 rounded-sm hover:text-fg"
        >
          {label}
          {current && <Arrow size={12} />}
        </Link>
      </Th>
    );
  });
}

interface PackageTableProps {
  query: ListQuery;
  rows: CurrentPackage[];
  /** Every package that the filters match, on any page. Only these can be selected. */
  matching: Target[];
}

export function PackageTable({ query, rows, matching }: PackageTableProps): ReactNode {
  const { slug, canEdit } = useTeam();
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const lastToggled = useRef<string>(undefined);
  const selected = matching.filter(({ name }) => chosen.has(name));
  const allSelected = selected.length === matching.length;
  const clear = (): void => setChosen(new Set());

  /** With `extend`, the rows back to the one toggled before go the same way. */
  function toggle(name: string, extend: boolean): void {
    const names = matching.map((target) => target.name);
    const ends = [name, extend && lastToggled.current]
      .map((end) => names.indexOf(end || name))
      .filter((index) => index >= 0);
    const next = new Set(chosen);
    for (const each of names.slice(Math.min(...ends), Math.max(...ends) + 1)) {
      if (chosen.has(name)) next.delete(each);
      else next.add(each);
    }
    lastToggled.current = name;
    setChosen(next);
  }

  useKeys((event) => {
    const name = focusedRow()?.dataset.package;
    const step = ({ j: 1, k: -1, ...(name && { ArrowDown: 1, ArrowUp: -1 }) } as const)[event.key as 'j' | 'k'];
    if (step) {
      event.preventDefault();
      focusRow(step);
    }
    if (event.key === 'x' && name && canEdit) toggle(name, false);
    if (event.key === 'Escape') clear();
  });

  return (
    <>
      <Table label="Packages">
        <thead>
          <tr>
            {canEdit && (
              <Th className="w-8 pr-0!">
                <Checkbox
                  aria-label={`Select all ${matching.length}`}
                  checked={allSelected}
                  onChange={() => (allSelected ? clear() : setChosen(new Set(matching.map(({ name }) => name))))}
                />
              </Th>
            )}
            <SortHeaders slug={slug} query={query} />
          </tr>
        </thead>
        <tbody>
          {rows.map((item) => (
            <PackageRow
              key={item.name}
              slug={slug}
              item={item}
              selected={chosen.has(item.name)}
              onToggle={canEdit ? (extend) => toggle(item.name, extend) : undefined}
            />
          ))}
        </tbody>
      </Table>
      <BulkAssignBar selected={selected} onClear={clear} />
    </>
  );
}
