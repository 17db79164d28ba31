import clsx from 'clsx';
import type { ReactNode } from 'react';

/** Decoration for a share that is also written out. */
export function Meter({ ratio, className }: { ratio: number; className?: string }): ReactNode {
  return (
    <span aria-hidden className={clsx('block h-1.5 shrink-0 overflow-hidden rounded-full bg-hover', className)}>
      <span className="block h-full rounded-full bg-expo transition-[width]" style={{ width: `${ratio * 100}%` }} />
    </span>
  );
}
