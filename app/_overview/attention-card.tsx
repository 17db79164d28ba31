import { ChevronRight, CircleCheck } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { bySeverity } from '@/app/_ui/by-severity';
import { Card } from '@/app/_ui/card';
import { Prose } from '@/app/_ui/code-block';
import { EmptyState } from '@/app/_ui/empty-state';
import { SeverityIcon } from '@/app/_ui/severity';
import type { AttentionItem } from '@/lib/progress/attention';
import { HARMS } from '@/lib/status/settings';

export function AttentionCard({
  title,
  items,
  className,
}: {
  title: string;
  items: AttentionItem[];
  className?: string;
}): ReactNode {
  const byHarm = items.toSorted((a, b) => HARMS.indexOf(a.harm ?? 'other') - HARMS.indexOf(b.harm ?? 'other'));
  return (
    <Card title={title} flush className={className}>
      {items.length === 0 && (
        <EmptyState
          icon={CircleCheck}
          title="Nothing right now"
          description="Broken shims, unowned work and slower builds show up here."
        />
      )}
      <ul className="divide-y">
        {bySeverity(byHarm).map(({ severity, title, detail, href }, index) => (
          <li key={index}>
            <Link
              href={href}
              prefetch={false}
              className="flex gap-2.5 py-2.5 pr-3 pl-4 -outline-offset-2 hover:bg-subtle"
            >
              <SeverityIcon severity={severity} className="mt-[3px]" />
              <span className="min-w-0 flex-1 wrap-anywhere">
                <span className="block font-medium">{title}</span>
                {detail && (
                  <span className="mt-0.5 line-clamp-2 text-xs leading-4.5 text-muted">
                    <Prose text={detail} />
                  </span>
                )}
              </span>
              <ChevronRight size={14} className="mt-[3px] text-muted" />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
