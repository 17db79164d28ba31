import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

/** Scrolls by itself when too wide, so the page never does. `label` must be unique on the page. */
export function Table({ label, className, children }: ComponentProps<'div'> & { label: string }): ReactNode {
  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className={clsx('relative overflow-auto -outline-offset-2', className)}
    >
      <table aria-label={label} className="w-full text-left [&_tbody_tr]:border-t [&_tbody_tr:hover]:bg-subtle/60">
        {children}
      </table>
    </div>
  );
}

const CELL = 'px-3 first:pl-4 last:pr-4';

export function Th({ numeric, className, ...rest }: ComponentProps<'th'> & { numeric?: boolean }): ReactNode {
  return (
    <th
      scope="col"
      {...rest}
      className={clsx(CELL, 'h-9 text-xs font-medium whitespace-nowrap text-muted', numeric && 'text-right', className)}
    />
  );
}

export function Td({ numeric, className, ...rest }: ComponentProps<'td'> & { numeric?: boolean }): ReactNode {
  return (
    <td {...rest} className={clsx(CELL, 'py-2', numeric && 'text-right whitespace-nowrap tabular-nums', className)} />
  );
}
