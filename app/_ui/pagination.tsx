import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, ButtonLink } from './button';
import { formatNumber } from './format';

interface PaginationProps {
  /** From 1. */
  page: number;
  pageSize: number;
  total: number;
  hrefFor: (page: number) => string;
  label?: string;
}

/** The foot of a flush card. Renders nothing when there is one page. */
export function Pagination({ page, pageSize, total, hrefFor, label = 'Pages' }: PaginationProps): ReactNode {
  if (total <= pageSize) return null;
  const step = (to: number, name: string, icon: typeof ChevronLeft): ReactNode =>
    to < 1 || (to - 1) * pageSize >= total ? (
      <Button size="icon" icon={icon} aria-label={name} disabled />
    ) : (
      <ButtonLink size="icon" icon={icon} aria-label={name} href={hrefFor(to)} />
    );
  return (
    <nav aria-label={label} className="flex items-center gap-1.5 border-t px-4 py-2">
      <span className="mr-auto text-xs text-muted tabular-nums">
        {formatNumber(Math.min(total, (page - 1) * pageSize + 1))}–{formatNumber(Math.min(total, page * pageSize))} of{' '}
        {formatNumber(total)}
      </span>
      {step(page - 1, 'Previous page', ChevronLeft)}
      {step(page + 1, 'Next page', ChevronRight)}
    </nav>
  );
}
