import { api } from '@/app/_ui/api';
import { toast } from '@/app/_ui/toast';
import type { Receipt, Undone } from '@/lib/team/activity';
import type { Engineer, Person } from '@/lib/team/engineer';

export function teamRoute(slug: string, path: string): string {
  return `/api/v1/projects/${slug}/${path}`;
}

export function sentence(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}

/** Says what was done, and offers to undo it. */
export function toastReceipt(slug: string, { batch, summary }: Receipt, refresh: () => void): void {
  const undo = async (): Promise<void> => {
    const undone = await api<Undone>('POST', teamRoute(slug, 'undo'), { batch }).finally(refresh);
    toast(undone.kept[0] ? `${sentence(undone.summary)}: ${undone.kept[0].change}` : 'Undone');
  };
  toast(sentence(summary), batch ? { undo } : {});
}

export async function addEngineers(slug: string, engineers: Partial<Person>[]): Promise<Engineer[]> {
  return (await api<{ engineers: Engineer[] }>('POST', teamRoute(slug, 'engineers'), { engineers })).engineers;
}
