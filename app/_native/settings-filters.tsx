'use client';
import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition, type ReactNode } from 'react';
import { Select } from '@/app/_ui/field';
import { FilterChip, SearchBox } from '@/app/_ui/filter-controls';
import { settingLook, type ShownSettingStatus } from '@/app/_ui/setting-status';
import { HARM_LABELS, HARMS } from '@/lib/status/settings';
import { settingsPath, SHOWN_STATUSES, type SettingsQuery } from './settings-query';

interface SettingsFiltersProps {
  slug: string;
  query: SettingsQuery;
  /** The status of each setting that the other filters leave. */
  found: ShownSettingStatus[];
}

export function SettingsFilters({ slug, query: saved, found }: SettingsFiltersProps): ReactNode {
  const router = useRouter();
  const [loading, startLoading] = useTransition();
  const [query, setQuery] = useOptimistic(saved);

  function change(changes: Partial<SettingsQuery>): void {
    const next = { ...query, ...changes };
    startLoading(() => {
      setQuery(next);
      router.replace(settingsPath(slug, next), { scroll: false });
    });
  }

  return (
    <div role="search" className="grid gap-3 border-b px-4 py-3">
      <div className="flex flex-wrap gap-2 max-sm:*:first:basis-full max-sm:*:not-first:flex-1">
        <SearchBox
          label="Search settings"
          loading={loading}
          value={query.q}
          onChange={({ target }) => change({ q: target.value })}
        />
        <Select
          aria-label="Platform"
          value={query.platform}
          onChange={({ target }) => change({ platform: target.value })}
          className="w-36"
        >
          <option value="">Any platform</option>
          <option value="ios">iOS</option>
          <option value="android">Android</option>
        </Select>
        <Select
          aria-label="Harm"
          value={query.harm}
          onChange={({ target }) => change({ harm: target.value })}
          className="w-36 sm:w-64"
        >
          <option value="">Any harm</option>
          {HARMS.map((harm) => (
            <option key={harm} value={harm}>
              {HARM_LABELS[harm]}
            </option>
          ))}
        </Select>
      </div>
      <div role="group" aria-label="Filter by status" className="flex flex-wrap gap-1.5">
        {SHOWN_STATUSES.map((status) => {
          const look = settingLook(status);
          const toggled = SHOWN_STATUSES.filter((each) => query.statuses.includes(each) !== (each === status));
          return (
            <FilterChip
              key={status}
              look={look}
              icon={<look.icon size={13} className={look.text} />}
              count={found.filter((each) => each === status).length}
              on={query.statuses.includes(status)}
              onToggle={() => change({ statuses: toggled })}
            />
          );
        })}
      </div>
    </div>
  );
}
