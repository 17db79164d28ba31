import { z } from 'zod';
import { isWebLink } from '../plan';

export const webhookInputSchema = z.strictObject({
  url: z
    .string()
    .trim()
    .max(2000)
    .refine(
      (url) => isWebLink(url) && new URL(url).username === '',
      'A webhook URL must start with https:// or http:// and hold no user name or password',
    )
    .optional()
    .describe('Leave it out to keep the one that is stored'),
  blockers: z.boolean().default(true),
  regressions: z.boolean().default(true),
  stages: z.boolean().default(true),
});

export const webhookSchema = z.object({
  host: z.string().describe('All of the URL that is ever shown again'),
  blockers: z.boolean(),
  regressions: z.boolean(),
  stages: z.boolean(),
  deliveries: z.array(
    z.object({
      id: z.int(),
      title: z.string(),
      at: z.iso.datetime(),
      state: z.enum(['waiting', 'delivered', 'failed']),
      attempts: z.int(),
      error: z.string().nullable(),
    }),
  ),
});

export type WebhookInput = z.infer<typeof webhookInputSchema>;
export type Webhook = z.infer<typeof webhookSchema>;
