import { SETTING_STATUSES, type SettingCounts } from '@/lib/status/settings';
import type { Stage } from '@/lib/status/stage';
import { STATUSES, type Status, type StatusCounts } from '@/lib/status/status';
import { database, type Queryable } from '@/lib/store/database/client';
import { selectJson } from '@/lib/store/database/sql';

export interface CommitInfo {
  /** 0 is the baseline. */
  position: number;
  commit: string;
  /** The committer date, as git has it. */
  date: string;
  /** For time axes: epoch milliseconds that never decrease with position, even where dates do. */
  time: number;
  author: string;
  subject: string;
}

export interface Point extends CommitInfo {
  counts: StatusCounts;
  /** Uses, by the status of their package. */
  uses: StatusCounts;
  /** Why this commit could not be scanned. It then repeats the point before. */
  unreadable: string | null;
  /** Absent under the rules of release 0.1, as the next two are. */
  stage?: Stage;
  settings?: SettingCounts;
  openJobs?: number;
  /** Its statuses follow other rules than those of the point before, so the step between them is not progress. */
  rulesChanged: boolean;
}

type Packed = CommitInfo &
  Pick<Point, 'unreadable'> & {
    counts: number[];
    uses: number[];
    stage: Stage | null;
    settings: number[] | null;
    marker: string | null;
  };

/** The arguments of a `json_object` that gives the `CommitInfo` of a Point aliased `p`. */
export const COMMIT_FIELDS = `'position', p.position, 'commit', p."commit", 'date', p.date, 'time', p.time,
  'author', p.author, 'subject', p.subject`;

export function packCounts(counts: StatusCounts): string {
  return JSON.stringify(STATUSES.map((status) => counts[status]));
}

export function packSettings({ settings, openJobs = 0 }: Pick<Point, 'settings' | 'openJobs'>): string | null {
  return settings ? JSON.stringify([...SETTING_STATUSES.map((status) => settings[status]), openJobs]) : null;
}

function unpackSettings([carried = 0, differs = 0, missing = 0, unknown = 0, openJobs]: number[]): Pick<
  Point,
  'settings' | 'openJobs'
> {
  return { settings: { carried, differs, missing, unknown }, openJobs };
}

function unpackCounts(packed: number[]): StatusCounts {
  const counts = {} as Record<Status, number>;
  STATUSES.forEach((status, index) => (counts[status] = packed[index]!));
  return counts;
}

/** `clause` continues a WHERE on the project, over Point aliased `p`. */
export async function selectPoints(
  db: Queryable,
  projectId: number,
  clause: string,
  ...args: unknown[]
): Promise<Point[]> {
  const rows = await selectJson<Packed>(
    db,
    `SELECT json_object(${COMMIT_FIELDS}, 'counts', json(counts), 'uses', json(uses), 'unreadable', unreadable,
       'stage', stage, 'settings', json(settings), 'marker', marker) AS json
     FROM Point p WHERE projectId = ? ${clause}`,
    projectId,
    ...args,
  );
  return rows.map(({ counts, uses, stage, settings, marker, ...row }) => ({
    ...row,
    counts: unpackCounts(counts),
    uses: unpackCounts(uses),
    ...(stage && { stage }),
    ...(settings && unpackSettings(settings)),
    rulesChanged: marker === 'rules',
  }));
}

/** The newest point. Its position plus one is the number of commits stored. */
export async function lastPoint(projectId: number, db: Queryable = database()): Promise<Point | null> {
  return (await selectPoints(db, projectId, 'ORDER BY position DESC LIMIT 1'))[0] ?? null;
}

export async function pointAt(projectId: number, position: number, db: Queryable = database()): Promise<Point | null> {
  return (await selectPoints(db, projectId, 'AND position = ?', position))[0] ?? null;
}

/** The last point at or before a moment. */
export async function pointAtTime(projectId: number, time: number): Promise<Point | null> {
  const clause = 'AND time <= ? ORDER BY time DESC, position DESC LIMIT 1';
  return (await selectPoints(database(), projectId, clause, time))[0] ?? null;
}

/** The point of a commit, or of the only commit that starts with a prefix of at least four characters. */
export async function findPoint(projectId: number, commit: string): Promise<Point | null> {
  const prefix = commit.trim().toLowerCase();
  if (prefix.length < 4) return null;
  const clause = 'AND "commit" >= ? AND "commit" < ? ORDER BY "commit" LIMIT 2';
  const found = await selectPoints(database(), projectId, clause, prefix, `${prefix}~`);
  return found.length === 1 ? found[0]! : null;
}

/** The points of those commits that the history holds, oldest first. */
export async function pointsOfCommits(
  projectId: number,
  commits: string[],
  db: Queryable = database(),
): Promise<Point[]> {
  const clause = 'AND "commit" IN (SELECT value FROM json_each(?))';
  const points = await selectPoints(db, projectId, clause, JSON.stringify(commits));
  return points.sort((a, b) => a.position - b.position);
}
