import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { changePlans } from '@/lib/store/team/change-plans';
import { receiptSchema } from '@/lib/team/activity';
import { MAX_CHANGES } from '@/lib/team/limits';
import { planChangeSchema } from '@/lib/team/plan';

export const PATCH = route(
  {
    permission: 'team:write',
    summary: "Change packages' owners, due dates, tracker links and decisions, all or none",
    body: z.object({ changes: z.array(planChangeSchema).min(1).max(MAX_CHANGES) }),
    maxBytes: 4 * 2 ** 20,
    response: receiptSchema.extend({ versions: z.array(z.object({ name: z.string(), version: z.int() })) }),
  },
  async (input) => changePlans(input.project.id, await editorOf(input), input.body.changes),
);
