import { useState, type ReactNode } from 'react';
import { Button } from '@/app/_ui/button';

/** The first `count` items until the button is pressed, which keeps a large project's page light. */
export function useFirst<T>(items: T[], count: number): [shown: T[], button: ReactNode] {
  const [expanded, setExpanded] = useState(false);
  const button = items.length > count && (
    <Button size="sm" variant="ghost" className="mt-1.5 w-full" onClick={() => setExpanded(!expanded)}>
      {expanded ? 'Show fewer' : `Show ${items.length - count} more`}
    </Button>
  );
  return [expanded ? items : items.slice(0, count), button];
}
