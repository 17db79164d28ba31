import { NotFoundError, Refusal } from '@/lib/input/refusal';
import { database } from '@/lib/store/database/client';
import type { Comment as CommentRow } from '@/lib/store/generated/client';
import type { Comment } from '@/lib/team/comment';
import type { Editor } from '@/lib/team/engineer';
import { titleOf } from '@/lib/team/work-names';
import { editing, record } from './edit';
import { trackedNames } from './work';

const PAGE = 20;

function commentOf({ id, body, author, authorId, batch, createdAt }: CommentRow, reader: Editor): Comment {
  const removable = reader.admin || (reader.id !== null && reader.id === authorId);
  return { id, body, author, at: createdAt.toISOString(), imported: batch !== null, removable };
}

/** The latest page of a package's comments, or the page before `beforeId`, oldest first. */
export async function listComments(
  projectId: number,
  reader: Editor,
  packageName: string,
  beforeId?: number,
): Promise<{ comments: Comment[]; more: boolean }> {
  const rows = await database().comment.findMany({
    where: { projectId, packageName, id: { lt: beforeId } },
    orderBy: { id: 'desc' },
    take: PAGE + 1,
  });
  const comments = rows.slice(0, PAGE).map((row) => commentOf(row, reader));
  return { comments: comments.reverse(), more: rows.length > PAGE };
}

export function addComment(projectId: number, editor: Editor, packageName: string, body: string): Promise<Comment> {
  return editing(projectId, editor, async (edit) => {
    const { db, at } = edit;
    if (!(await trackedNames(projectId, db)).includes(packageName)) {
      throw new NotFoundError(`${packageName} is not a tracked package of this project.`);
    }
    // The feed does not quote the text, so that deleting a comment removes all of it.
    await record(edit, [{ kind: 'comment', summary: `commented on ${titleOf(packageName)}`, packageName }]);
    const data = { projectId, packageName, body, author: editor.name, authorId: editor.id, createdAt: at };
    return commentOf(await db.comment.create({ data }), editor);
  });
}

export function deleteComment(projectId: number, editor: Editor, id: number): Promise<void> {
  return editing(projectId, editor, async (edit) => {
    const row = await edit.db.comment.findFirst({ where: { projectId, id } });
    if (!row) throw new NotFoundError('There is no such comment. It may already have been deleted.');
    if (!commentOf(row, editor).removable) throw new Refusal(403, 'Only its author or an admin can delete a comment.');
    await edit.db.comment.delete({ where: { id } });
    const { author, packageName } = row;
    await record(edit, [
      { kind: 'comment', summary: `deleted a comment by ${author} on ${titleOf(packageName)}`, packageName },
    ]);
  });
}
