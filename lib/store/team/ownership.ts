import type { Scan } from '@/lib/scan/schema';
import { database, type Queryable } from '@/lib/store/database/client';
import { insertRows } from '@/lib/store/database/sql';
import { studyOwnership } from '@/lib/team/owners/study';

/** For the worker, after a scan. It reads git's log, which no request should wait for. */
export async function refreshOwnership(
  projectId: number,
  source: { dir: string; ref?: string },
  scan: Scan,
): Promise<void> {
  const { authors, suggestions } = await studyOwnership(source, scan);
  const replace = async (db: Queryable): Promise<void> => {
    await db.gitAuthor.deleteMany({ where: { projectId } });
    await db.ownerSuggestion.deleteMany({ where: { projectId } });
    await insertRows(
      db,
      'GitAuthor',
      authors.map((author) => ({ projectId, ...author })),
    );
    await insertRows(
      db,
      'OwnerSuggestion',
      suggestions.map((suggestion) => ({ projectId, ...suggestion })),
    );
  };
  await database().$transaction(replace);
}
