import type { ReactNode } from 'react';
import { formatDate } from '@/app/_ui/format';

/** `short` leaves out the year, and says "Due" since it has no label beside it. */
export function DueDate({ date, overdue, short }: { date: string; overdue: boolean; short?: boolean }): ReactNode {
  const day = short ? formatDate(date).replace(/, \d+$/, '') : formatDate(date);
  return (
    <time dateTime={date} title={formatDate(date)} className={overdue ? 'font-medium text-danger' : undefined}>
      {overdue ? `Overdue, ${day}` : short ? `Due ${day}` : day}
    </time>
  );
}
