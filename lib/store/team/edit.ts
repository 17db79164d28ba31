import { randomUUID } from 'node:crypto';
import { database, type Queryable } from '@/lib/store/database/client';
import { insertRows } from '@/lib/store/database/sql';
import type { ActivityKind } from '@/lib/team/activity';
import type { Editor } from '@/lib/team/engineer';
import type { PlanFields } from '@/lib/team/plan-fields';

/** One request's writes: a transaction, and one batch in the activity feed. */
export interface Edit {
  db: Queryable;
  projectId: number;
  editor: Editor;
  batch: string;
  at: Date;
}

export interface Entry {
  kind: ActivityKind;
  summary: string;
  /** Another entry of the batch sums it up, so the project's feed leaves it out. */
  detail?: boolean;
  packageName?: string;
  engineerId?: number;
  version?: number;
  before?: Partial<PlanFields>;
}

export function editing<T>(projectId: number, editor: Editor, write: (edit: Edit) => Promise<T>): Promise<T> {
  return database().$transaction((db) => write({ db, projectId, editor, batch: randomUUID(), at: new Date() }));
}

export function record({ db, projectId, editor, batch, at }: Edit, entries: Entry[]): Promise<void> {
  const rows = entries.map(({ kind, summary, detail = false, packageName, engineerId, version, before }) => ({
    projectId,
    actor: editor.name,
    batch,
    at,
    kind,
    summary,
    detail,
    packageName,
    engineerId,
    version,
    before: before && JSON.stringify(before),
  }));
  return insertRows(db, 'Activity', rows);
}
