import { ConflictError } from '@/lib/input/refusal';
import { counted } from '@/lib/input/wording';
import { database, type Queryable } from '@/lib/store/database/client';
import { insertRows } from '@/lib/store/database/sql';
import type { Receipt } from '@/lib/team/activity';
import type { Editor } from '@/lib/team/engineer';
import { compareSource, type TeamState } from '@/lib/team/import/compare';
import type { DateOrder, Preview } from '@/lib/team/import/schema';
import type { Source } from '@/lib/team/import/source-types';
import { findPerson } from '@/lib/team/same-person';
import { countedWork } from '@/lib/team/work-names';
import { editing, record } from './edit';
import { enlist, listEngineers } from './engineers';
import { stepsFor, under, writeSteps } from './plan-writes';
import { listPlans } from './plans';
import { listAuthors } from './suggestions';
import { trackedNames } from './work';

async function readState(projectId: number, db: Queryable): Promise<TeamState> {
  const comments = new Map<string, string[]>();
  for (const { packageName, body } of await db.comment.findMany({ where: { projectId } })) {
    comments.set(packageName, [...(comments.get(packageName) ?? []), body]);
  }
  return {
    tracked: await trackedNames(projectId, db),
    plans: await listPlans(projectId, db),
    comments,
    engineers: await listEngineers(projectId, db),
    authors: (await listAuthors(projectId, db)).map(({ name, email, handle }) => ({ name, email, handle })),
  };
}

export async function previewImport(projectId: number, source: Source, dateOrder?: DateOrder): Promise<Preview> {
  return compareSource(source, await readState(projectId, database()), dateOrder).preview;
}

/** Applies the rows with no error, but only if that is still what the preview with this fingerprint showed. */
export function applyImport(
  projectId: number,
  editor: Editor,
  source: Source,
  { confirm, dateOrder }: { confirm: string; dateOrder?: DateOrder },
): Promise<Preview & { receipt: Receipt }> {
  return editing(projectId, editor, async (edit) => {
    const { db, batch, at } = edit;
    const state = await readState(projectId, db);
    const { preview, newEngineers, changes } = compareSource(source, state, dateOrder);
    if (preview.fingerprint !== confirm) {
      throw new ConflictError(
        'Nothing was imported: the project or the file changed after the preview. Check the new one.',
      );
    }
    if (changes.length + newEngineers.length === 0)
      return { ...preview, receipt: { batch: null, summary: 'changed nothing' } };

    const { entries: joined } = await enlist(edit, newEngineers);
    const team = await listEngineers(projectId, db);
    const wanted = changes.map(({ name, version, owner, fields }) => ({
      name,
      version,
      ...fields,
      assigneeId: owner && findPerson(team, owner)!.id,
    }));
    const planned = await writeSteps(edit, state.plans, stepsFor(state.plans, wanted));
    const comments = changes.flatMap(({ name, notes }) =>
      notes.map((note) => ({
        projectId,
        packageName: name,
        body: note.body,
        batch,
        author: note.author ?? editor.name,
        authorId: editor.id,
        createdAt: new Date(note.at ?? at),
      })),
    );
    await insertRows(db, 'Comment', comments);
    const noted = changes
      .filter(({ notes }) => notes.length > 0)
      .map(({ name }) => ({ kind: 'comment' as const, summary: `imported notes on ${name}`, packageName: name }));

    const people = joined.length > 0 ? ` and ${counted(joined.length, 'new engineer')}` : '';
    const summary = `imported changes to ${countedWork(changes.map(({ name }) => name))}${people}`;
    await record(edit, under({ kind: 'import', summary }, [...joined, ...planned, ...noted]));
    return { ...preview, receipt: { batch, summary } };
  });
}
