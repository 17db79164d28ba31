import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';

/** Those of the names that the latest scan tracks, and so have a page to link to. */
export function trackedAmong(projectId: number, names: (string | null | undefined)[]): Promise<string[]> {
  const sql =
    'SELECT json_quote(name) AS json FROM Package WHERE projectId = ? AND name IN (SELECT value FROM json_each(?))';
  return selectJson(database(), sql, projectId, JSON.stringify(names));
}
