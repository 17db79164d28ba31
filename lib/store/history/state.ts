import type { Status } from '@/lib/status/status';
import { database, type Queryable } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';

export interface PackageState {
  name: string;
  status: Status;
  uses: number;
}

/** The packages tracked at a position, by name, replayed from the changes up to it. */
export function stateAt(projectId: number, position: number, db: Queryable = database()): Promise<PackageState[]> {
  // With max(), SQLite takes the other columns from the row that holds the maximum.
  return selectJson(
    db,
    `SELECT json_object('name', c.name, 'status', c."to", 'uses', coalesce((
       SELECT uses FROM UseChange u WHERE u.projectId = ? AND u.name = c.name AND u.position <= ?
       ORDER BY u.position DESC LIMIT 1), 0)) AS json
     FROM (SELECT name, "to", max(position) FROM StatusChange WHERE projectId = ? AND position <= ? GROUP BY name) c
     WHERE c."to" IS NOT NULL ORDER BY c.name`,
    projectId,
    position,
    projectId,
    position,
  );
}
