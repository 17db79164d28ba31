import type { AttentionItem } from '@/lib/progress/attention';
import { isOpen, isOverdue, today, unblocked, type WorkItem } from '@/lib/team/work';
import { countedWork, titleOf } from '@/lib/team/work-names';
import { listWork } from './work';

const NAMED = 3;

export async function teamAttention({ id, slug }: { id: number; slug: string }): Promise<AttentionItem[]> {
  const work = await listWork(id);
  const day = today();
  const line = (
    items: WorkItem[],
    severity: AttentionItem['severity'],
    state: string,
    page: string,
  ): AttentionItem[] => {
    if (items.length === 0) return [];
    const names = items.slice(0, NAMED).map((item) => titleOf(item.name));
    const detail = names.join(', ') + (items.length > NAMED ? ` and ${items.length - NAMED} more` : '');
    return [
      { severity, title: `${countedWork(items.map(({ name }) => name))} ${state}`, detail, href: `/p/${slug}/${page}` },
    ];
  };
  return [
    ...line(
      work.filter((item) => isOverdue(item, day)),
      'warning',
      'overdue',
      'team?by=engineer#board',
    ),
    ...line(unblocked(work), 'info', 'marked blocked with nothing left to wait for', 'packages?status=blocked'),
    ...line(
      work.filter((item) => isOpen(item) && !item.assignee),
      'info',
      'unassigned',
      'team?by=engineer#board',
    ),
  ];
}
