import { database } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';
import { removePoints } from './append';

/**
 * Cuts a stored history back to what `commits` starts with, and returns how many points are left. A force-push loses
 * the points past the fork. A new `origin`, the code and data that points are computed with, loses them all.
 */
export async function reconcileHistory(projectId: number, commits: string[], origin: string): Promise<number> {
  const sql = 'SELECT json_quote("commit") AS json FROM Point WHERE projectId = ? ORDER BY position';
  const stored = await selectJson<string>(database(), sql, projectId);
  const sameOrigin = (await database().project.count({ where: { id: projectId, historyOrigin: origin } })) > 0;
  let kept = 0;
  while (sameOrigin && kept < stored.length && stored[kept] === commits[kept]) kept++;
  if (kept < stored.length || !sameOrigin) {
    await database().$transaction(async (tx) => {
      await removePoints(tx, projectId, { gte: kept });
      await tx.project.updateMany({ where: { id: projectId }, data: { historyOrigin: origin } });
    });
  }
  return kept;
}
