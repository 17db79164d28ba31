import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { getWebhook, removeWebhook, saveWebhook } from '@/lib/store/team/webhook';
import { webhookInputSchema, webhookSchema } from '@/lib/team/webhook/settings';

const permission = 'webhook:manage';
const response = z.object({ webhook: webhookSchema.nullable() });

export const GET = route(
  { permission, summary: 'Show the webhook and its latest deliveries', response },
  async ({ project }) => ({
    webhook: await getWebhook(project.id),
  }),
);

export const PUT = route(
  { permission, summary: 'Set the webhook', body: webhookInputSchema, response },
  async (input) => {
    // Writes from another origin are refused before they get here, so this one is the dashboard's own.
    await saveWebhook(input.project.id, await editorOf(input), input.body, input.request.headers.get('origin'));
    return { webhook: await getWebhook(input.project.id) };
  },
);

export const DELETE = route({ permission, summary: 'Remove the webhook', status: 204 }, async (input) =>
  removeWebhook(input.project.id, await editorOf(input)),
);
