import type { ReactNode } from 'react';

/** A wedge slid under a block. Through `use`, the file takes its colours from the page's theme. */
export function Logo({ size = 20 }: { size?: number }): ReactNode {
  return (
    <svg aria-hidden width={size} height={size} viewBox="0 0 32 32" className="shrink-0">
      <use href="/logo.svg#logo" />
    </svg>
  );
}
