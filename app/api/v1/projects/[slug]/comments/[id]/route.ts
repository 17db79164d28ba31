import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { rowIdSchema } from '@/lib/auth/schema';
import { deleteComment } from '@/lib/store/team/comments';

export const DELETE = route(
  {
    permission: 'team:write',
    summary: 'Delete your own comment, or any as an admin',
    params: rowIdSchema,
    status: 204,
  },
  async (input) => deleteComment(input.project.id, await editorOf(input), input.params.id),
);
