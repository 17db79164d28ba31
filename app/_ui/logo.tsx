import type { ReactNode } from 'react';

/** A wedge slid under a block. The same drawing as app/icon.svg. */
export function Logo({ size = 20 }: { size?: number }): ReactNode {
  return (
    <svg aria-hidden width={size} height={size} viewBox="0 0 32 32" className="shrink-0">
      <rect width="32" height="32" rx="8" className="fill-fg" />
      <path d="M8 8h16v2.5L8 19z" className="fill-surface" />
      <path d="M8 24v-1.5L24 14v10z" className="fill-migrated" />
    </svg>
  );
}
