import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { applyImport, previewImport } from '@/lib/store/team/import';
import { receiptSchema } from '@/lib/team/activity';
import { dateOrderSchema, previewSchema } from '@/lib/team/import/schema';
import { readSource } from '@/lib/team/import/source';
import { MAX_IMPORT_BYTES } from '@/lib/team/limits';

export const POST = route(
  {
    permission: 'team:write',
    summary: 'Preview the import of a spreadsheet or an export, or apply it',
    query: z.object({
      confirm: z.string().optional().describe("The preview's fingerprint. Without it nothing is stored"),
      dateOrder: dateOrderSchema.optional(),
    }),
    body: 'stream',
    maxBytes: MAX_IMPORT_BYTES,
    response: previewSchema.extend({ receipt: receiptSchema.optional() }),
  },
  async (input) => {
    const { confirm, dateOrder } = input.query;
    const source = await readSource(await buffer(input.body));
    if (!confirm) return previewImport(input.project.id, source, dateOrder);
    return applyImport(input.project.id, await editorOf(input), source, { confirm, dateOrder });
  },
);
