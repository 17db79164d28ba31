import { z } from 'zod';

export const activitySchema = z.object({
  id: z.int(),
  at: z.iso.datetime(),
  actor: z.string(),
  kind: z.enum([
    'plan',
    'comment',
    'engineer-added',
    'engineer-changed',
    'engineer-removed',
    'import',
    'undo',
    'webhook',
  ]),
  summary: z.string().describe("A phrase that follows the actor's name"),
  packages: z.array(z.string()).describe('The first 20'),
  packageCount: z.int(),
});

export const receiptSchema = z.object({
  batch: z.string().nullable().describe('What to send to undo it; null when nothing changed'),
  summary: z.string(),
});

export const undoneSchema = z.object({
  summary: z.string(),
  kept: z
    .array(z.object({ name: z.string(), change: z.string() }))
    .describe('Packages changed since, which were left alone'),
});

export type Undone = z.infer<typeof undoneSchema>;
export type ActivityEntry = z.infer<typeof activitySchema>;
export type ActivityKind = ActivityEntry['kind'];
export type Receipt = z.infer<typeof receiptSchema>;
