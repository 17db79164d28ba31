import type { ReactNode } from 'react';
import type { Traits } from '@/lib/reports/traits';

export interface Look {
  color: string;
  dash: string | undefined;
}

const DASHES = [undefined, '6 3', '2 3', '10 3 2 3', '1 5', '14 5'];
export const MAX_LINES = DASHES.length;

/** An app keeps its colour everywhere, and its several lines differ by their dashes. */
export function looksOf(series: Traits[]): Look[] {
  return series.map(({ app }, index) => ({
    color: `var(--color-${app ?? 'muted'})`,
    dash: DASHES[series.slice(0, index).filter((other) => other.app === app).length],
  }));
}

export function LineSwatch({ color, dash }: Look): ReactNode {
  return (
    <svg aria-hidden width="22" height="8" className="inline-block shrink-0">
      <line x1="0" x2="22" y1="4" y2="4" stroke={color} strokeWidth="2" strokeDasharray={dash} />
    </svg>
  );
}
