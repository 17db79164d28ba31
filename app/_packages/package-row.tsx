import clsx from 'clsx';
import { TriangleAlert } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { OwnerPicker } from '@/app/_team/owner-picker';
import { Badge } from '@/app/_ui/badge';
import { Checkbox } from '@/app/_ui/field';
import { formatNumber } from '@/app/_ui/format';
import { LinkPending } from '@/app/_ui/link-pending';
import { packagePath } from '@/app/_ui/paths';
import { SeverityIcon } from '@/app/_ui/severity';
import { STATUS_LOOKS, StatusBadge } from '@/app/_ui/status';
import { Td } from '@/app/_ui/table';
import type { CurrentPackage } from '@/lib/store/progress/current';

interface PackageRowProps {
  slug: string;
  item: CurrentPackage;
  selected: boolean;
  /** Absent when the viewer may not assign. */
  onToggle?: (extend: boolean) => void;
}

export function PackageRow({ slug, item, selected, onToggle }: PackageRowProps): ReactNode {
  const { name, kind, status, scanned, uses, findings, replacement, plan } = item;
  const badges = (
    <span className="flex flex-wrap items-center gap-x-1.5">
      <StatusBadge status={status} />
      {status !== scanned && (
        <span
          title={`The scan says ${STATUS_LOOKS[scanned].label.toLowerCase()}. ${plan.decision?.reason}`}
          className="text-xs text-muted"
        >
          by decision
        </span>
      )}
    </span>
  );
  return (
    <tr data-package={name} className={clsx('scroll-mb-20 has-focus-visible:bg-subtle', selected && 'bg-accent-soft!')}>
      {onToggle && (
        <Td className="py-0! pr-0!">
          <Checkbox
            aria-label={`Select ${name}`}
            checked={selected}
            onChange={(event) => onToggle((event.nativeEvent as MouseEvent).shiftKey)}
          />
        </Td>
      )}
      <Td className="max-sm:w-full">
        <Link
          href={packagePath(slug, name)}
          prefetch={false}
          className="-my-2 flex flex-wrap items-center gap-x-2 rounded-sm py-2 font-medium wrap-anywhere -outline-offset-2! hover:underline"
        >
          {name}
          <LinkPending size={12} />
          {kind === 'module' && <Badge title="Native code written in this repository">In-repo</Badge>}
        </Link>
        <div className="mt-1 sm:hidden">{badges}</div>
      </Td>
      <Td className="max-sm:hidden">{badges}</Td>
      <Td numeric className={clsx(uses === 0 && 'text-muted')}>
        {formatNumber(uses)}
      </Td>
      <Td className="max-md:hidden">
        <span className="flex gap-2.5 text-xs tabular-nums">
          {(['error', 'warning'] as const).map(
            (severity) =>
              findings[severity] > 0 && (
                <span key={severity} title={item.codes.join(', ')} className="flex items-center gap-1">
                  <SeverityIcon severity={severity} />
                  {findings[severity]}
                </span>
              ),
          )}
        </span>
      </Td>
      <Td className="max-w-64 truncate text-muted max-xl:hidden">
        {replacement && item.dataLoss && scanned !== 'migrated' && (
          <TriangleAlert
            size={13}
            role="img"
            aria-hidden={false}
            aria-label="Holds users' data"
            className="mr-1.5 inline text-warning"
          >
            <title>{item.dataLoss}</title>
          </TriangleAlert>
        )}
        {replacement}
      </Td>
      <Td className="max-w-48 py-0! max-sm:[&_span]:last:sr-only">
        <OwnerPicker name={name} assignee={plan.assignee} version={plan.version} />
      </Td>
    </tr>
  );
}
