import type { Status } from '@/lib/status/status';
import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { COMMIT_FIELDS, type CommitInfo } from './points';

export interface Change {
  name: string;
  /** Null when the package was not tracked before, or is not after. */
  from: Status | null;
  to: Status | null;
  /** Finished work came undone, or a shim broke. */
  backwards: boolean;
}

export type StatusChange = Change & CommitInfo;

export interface ChangeQuery {
  /** One package's changes. */
  name?: string;
  /** Only positions above this. The default, 0, leaves out the baseline, where every package enters. */
  after?: number;
  /** Only positions up to and including this. */
  upTo?: number;
  /** Only commits whose `time` is below this. */
  beforeTime?: number;
  limit?: number;
  offset?: number;
}

export const CHANGE_FIELDS = `'name', c.name, 'from', c."from", 'to', c."to",
  'backwards', json(iif(c.backwards, 'true', 'false'))`;

export function isBackwards(from: Status | null, to: Status | null): boolean {
  if (from === 'migrated') return to !== null;
  if (from === 'shimmed') return to !== null && to !== 'migrated' && to !== 'compatible';
  return false;
}

function filter(projectId: number, { name, after = 0, upTo, beforeTime }: ChangeQuery): [string, unknown[]] {
  const conditions: [string, unknown[]][] = [['c.projectId = ? AND c.position > ?', [projectId, after]]];
  if (name !== undefined) conditions.push(['c.name = ?', [name]]);
  if (upTo !== undefined) conditions.push(['c.position <= ?', [upTo]]);
  if (beforeTime !== undefined) {
    const last =
      'SELECT position FROM Point WHERE projectId = ? AND time < ? ORDER BY time DESC, position DESC LIMIT 1';
    conditions.push([`c.position <= (${last})`, [projectId, beforeTime]]);
  }
  return [conditions.map(([sql]) => sql).join(' AND '), conditions.flatMap(([, args]) => args)];
}

/** Status changes with their commits, newest first. */
export function listStatusChanges(projectId: number, query: ChangeQuery = {}): Promise<StatusChange[]> {
  const [where, args] = filter(projectId, query);
  return selectJson(
    database(),
    `SELECT json_object(${CHANGE_FIELDS}, ${COMMIT_FIELDS}) AS json
     FROM StatusChange c CROSS JOIN Point p ON p.projectId = c.projectId AND p.position = c.position
     WHERE ${where} ORDER BY c.position DESC, c.name LIMIT ? OFFSET ?`,
    ...args,
    query.limit ?? 200,
    query.offset ?? 0,
  );
}
