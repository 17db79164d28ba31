import type { WorkItem } from '../work';
import { countedWork, titleOf } from '../work-names';

export function describeBlockers(items: WorkItem[]): { title: string; lines: string[] } {
  return {
    title:
      items.length === 1
        ? `${titleOf(items[0]!.name)} is blocked`
        : `${countedWork(items.map(({ name }) => name))} are newly blocked`,
    lines: items.map(({ name, reason, decision, assignee }) => {
      const waiting = decision?.waitsFor ? `, waiting for ${decision.waitsFor}` : '';
      const why = decision
        ? `marked by ${decision.by}${waiting}: ${decision.reason}`
        : reason || 'its shim does not work';
      return `${titleOf(name)} (${assignee?.name ?? 'unassigned'}): ${why}`;
    }),
  };
}
