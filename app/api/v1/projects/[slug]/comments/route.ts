import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { asEditor, editorOf } from '@/app/_team/editor';
import { addComment, listComments } from '@/lib/store/team/comments';
import { commentBodySchema, commentSchema } from '@/lib/team/comment';
import { packageNameSchema } from '@/lib/team/plan';

export const GET = route(
  {
    permission: 'project:read',
    summary: "List a package's latest comments",
    query: z.object({
      package: packageNameSchema,
      before: z.coerce.number().int().optional().describe("A comment's id"),
    }),
    response: z.object({ comments: z.array(commentSchema), more: z.boolean() }),
  },
  ({ actor, project, query }) => listComments(project.id, asEditor(actor), query.package, query.before),
);

export const POST = route(
  {
    permission: 'team:write',
    summary: 'Comment on a package',
    body: z.object({ package: packageNameSchema, body: commentBodySchema }),
    response: commentSchema,
    status: 201,
  },
  async (input) => addComment(input.project.id, await editorOf(input), input.body.package, input.body.body),
);
