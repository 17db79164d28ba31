import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { testWebhook } from '@/lib/store/team/webhook';

export const POST = route(
  {
    permission: 'webhook:manage',
    summary: 'Send a test message to the webhook',
    response: z.object({ error: z.string().nullable().describe('Null when the receiver accepted it') }),
  },
  async (input) => ({ error: await testWebhook(input.project, await editorOf(input)) }),
);
