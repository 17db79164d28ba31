import { ChevronLeft } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';

/** Above the header of a page that belongs to a list. */
export function BackLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      className="-mt-2 -ml-1 flex h-6 w-fit items-center rounded-sm text-xs text-muted hover:text-fg"
    >
      <ChevronLeft size={14} /> {children}
    </Link>
  );
}
