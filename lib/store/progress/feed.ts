import { listStatusChanges, type StatusChange } from '@/lib/store/history/changes';
import { listActivity } from '@/lib/store/team/activity';
import type { ActivityEntry } from '@/lib/team/activity';

export interface CommitEntry {
  kind: 'commit';
  /** Of one commit; never empty. */
  changes: StatusChange[];
  /** The commit has more changes, which the limit has left to the next page. */
  cutShort?: boolean;
}

export interface TeamEntry {
  kind: 'team';
  activity: ActivityEntry;
}

export type FeedEntry = CommitEntry | TeamEntry;

/** Each source keeps its own place, because many commits can share one time. */
export interface FeedCursor {
  changesSeen: number;
  lastTeamId?: number;
}

export interface FeedQuery {
  limit: number;
  only?: 'code' | 'team';
  /** One package's entries, back to the baseline. */
  name?: string;
  cursor?: FeedCursor;
}

/** Folds changes that follow each other in one commit into one entry. */
function appendChange(entries: FeedEntry[], change: StatusChange): void {
  const last = entries.at(-1);
  if (last?.kind === 'commit' && last.changes[0]!.position === change.position) last.changes.push(change);
  else entries.push({ kind: 'commit', changes: [change] });
}

/** Status changes and the team's changes, merged, newest first. */
export async function readFeed(
  projectId: number,
  { limit, only, name, cursor = { changesSeen: 0 } }: FeedQuery,
): Promise<{ entries: FeedEntry[]; next: FeedCursor | null }> {
  const [changes, activity] = await Promise.all([
    only === 'team'
      ? []
      : listStatusChanges(projectId, { name, after: name ? -1 : 0, offset: cursor.changesSeen, limit: limit + 1 }),
    only === 'code'
      ? []
      : listActivity(projectId, { packageName: name, beforeId: cursor.lastTeamId, limit: limit + 1 }),
  ]);
  const entries: FeedEntry[] = [];
  const next = { ...cursor };
  for (let taken = 0; taken < limit; taken++) {
    const [change, event] = [changes[0], activity[0]];
    if (event && (!change || Date.parse(event.at) >= change.time)) {
      entries.push({ kind: 'team', activity: activity.shift()! });
      next.lastTeamId = event.id;
    } else if (change) {
      appendChange(entries, changes.shift()!);
      next.changesSeen += 1;
    }
  }
  const last = entries.at(-1);
  if (last?.kind === 'commit' && last.changes[0]!.position === changes[0]?.position) last.cutShort = true;
  return { entries, next: changes.length + activity.length > 0 ? next : null };
}
