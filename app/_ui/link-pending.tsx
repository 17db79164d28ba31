'use client';
import { LoaderCircle } from 'lucide-react';
import { useLinkStatus } from 'next/link';
import type { ReactNode } from 'react';

/** Inside a Link: stands in for its icon while the page loads. */
export function LinkPending({ size = 14, children }: { size?: number; children?: ReactNode }): ReactNode {
  return useLinkStatus().pending ? <LoaderCircle size={size} className="animate-spin text-muted" /> : children;
}
