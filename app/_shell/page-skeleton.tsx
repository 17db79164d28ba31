import type { ReactNode } from 'react';
import { Skeleton } from '@/app/_ui/skeleton';

export function PageSkeleton(): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="grid gap-4">
      <Skeleton className="h-7 w-40" />
      <Skeleton className="h-44" />
      <Skeleton className="h-96" />
    </div>
  );
}
