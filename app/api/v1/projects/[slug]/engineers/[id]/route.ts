import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { rowIdSchema } from '@/lib/auth/schema';
import { removeEngineer, updateEngineer } from '@/lib/store/team/engineers';
import { receiptSchema } from '@/lib/team/activity';
import { engineerInputSchema, engineerSchema } from '@/lib/team/engineer';

export const PUT = route(
  {
    permission: 'team:write',
    summary: 'Change an engineer',
    params: rowIdSchema,
    body: engineerInputSchema.extend({ version: z.int() }),
    response: engineerSchema,
  },
  async (input) => updateEngineer(input.project.id, await editorOf(input), { ...input.body, id: input.params.id }),
);

export const DELETE = route(
  {
    permission: 'team:write',
    summary: 'Remove an engineer and unassign their packages',
    params: rowIdSchema,
    response: receiptSchema,
  },
  async (input) => removeEngineer(input.project.id, await editorOf(input), input.params.id),
);
