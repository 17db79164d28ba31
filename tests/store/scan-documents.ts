import { createHash } from 'node:crypto';
import { scanSchema, type Scan } from '@/lib/scan/schema';
import type { Status } from '@/lib/status/status';

export const shaOf = (label: string | number) => createHash('sha1').update(String(label)).digest('hex');

/** A package's status, or its status and number of uses. */
export type Statuses = Record<string, Status | [Status, number]>;

export function packagesOf(statuses: Statuses) {
  return Object.entries(statuses).map(([name, value]) => {
    const [status, count] = typeof value === 'string' ? [value, 0] : value;
    const use = { file: 'src/App.tsx', specifier: name, ios: null, android: null };
    return { name, status, findings: [], uses: Array.from({ length: count }, (_, line) => ({ ...use, line })) };
  });
}

/** The scan of the last commit of `line`, whose labels stand for commits, oldest first. It is dated by its length. */
export function scanOf(line: (string | number)[], statuses: Statuses, extra: Partial<Scan> & { day?: number } = {}) {
  const [commit, ...ancestors] = line.map(shaOf).reverse();
  const date = new Date(Date.UTC(2025, 0, extra.day ?? line.length)).toISOString();
  return scanSchema.parse({
    formatVersion: 1,
    commit,
    ancestors,
    branch: 'main',
    head: { commit, date, author: 'Engineer A', subject: `Commit ${line.at(-1)}` },
    packages: packagesOf(statuses),
    findings: [],
    ...extra,
  });
}
