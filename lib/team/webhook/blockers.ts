import type { WorkItem } from '../work';

export function describeBlockers(items: WorkItem[]): { title: string; lines: string[] } {
  return {
    title: items.length === 1 ? `${items[0]!.name} is blocked` : `${items.length} packages are newly blocked`,
    lines: items.map(({ name, reason, decision, assignee }) => {
      const waiting = decision?.waitsFor ? `, waiting for ${decision.waitsFor}` : '';
      const why = decision
        ? `marked by ${decision.by}${waiting}: ${decision.reason}`
        : reason || 'its shim does not work';
      return `${name} (${assignee?.name ?? 'unassigned'}): ${why}`;
    }),
  };
}
