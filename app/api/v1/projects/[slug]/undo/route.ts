import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { undoBatch } from '@/lib/store/team/undo';
import { undoneSchema } from '@/lib/team/activity';

export const POST = route(
  {
    permission: 'team:write',
    summary: 'Undo a change to plans, an import or the removal of an engineer',
    body: z.object({ batch: z.uuid() }),
    response: undoneSchema,
  },
  async (input) => undoBatch(input.project.id, await editorOf(input), input.body.batch),
);
