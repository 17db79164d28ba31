import { z } from 'zod';
import { DECISIONS } from '@/lib/status/status';
import { MAX_REASON_LENGTH } from './limits';

export const packageNameSchema = z.string().trim().min(1).max(214);

export const trackerUrlSchema = z
  .string()
  .trim()
  .max(500)
  .refine(isWebLink, 'A tracker link must start with http:// or https:// and hold no password');

/** Users' links become `href`s, where any other scheme could run a script. */
export function isWebLink(text: string): boolean {
  if (!/^https?:\/\/\S+$/i.test(text) || !URL.canParse(text)) return false;
  return new URL(text).password === '';
}

const dueDateSchema = z.iso.date('A due date must be a real day, written as YYYY-MM-DD');

export const decisionSchema = z
  .object({
    status: z.enum(DECISIONS),
    reason: z.string().trim().max(MAX_REASON_LENGTH).default(''),
    waitsFor: packageNameSchema.nullable().default(null).describe('The package that a blocked one waits for'),
  })
  .refine(({ status, reason }) => status !== 'blocked' || reason !== '', {
    path: ['reason'],
    message: 'Say why the package is blocked',
  })
  .refine(({ status, waitsFor }) => status === 'blocked' || waitsFor === null, {
    path: ['waitsFor'],
    message: 'Only a blocked package waits for another',
  });

export const planSchema = z.object({
  assignee: z.object({ id: z.int(), name: z.string(), email: z.string().nullable() }).nullable(),
  dueDate: dueDateSchema.nullable(),
  trackerUrl: z.string().nullable(),
  decision: z
    .object({
      status: z.enum(DECISIONS),
      reason: z.string(),
      waitsFor: z.string().nullable(),
      by: z.string(),
      at: z.iso.datetime(),
    })
    .nullable(),
  version: z.int().describe('Send it back with a change, to be told if someone else got there first'),
});

export const planChangeSchema = z.strictObject({
  name: packageNameSchema,
  version: z.int().nonnegative().default(0).describe('The version that you saw; 0 when the package had no plan'),
  assigneeId: z.int().nullable().optional(),
  dueDate: dueDateSchema.nullable().optional(),
  trackerUrl: trackerUrlSchema.nullable().optional(),
  decision: decisionSchema.nullable().optional(),
});

export type Plan = z.infer<typeof planSchema>;
export type DecisionInput = z.infer<typeof decisionSchema>;
/** A field that is left out stays as it is, and null clears it. */
export type PlanChange = z.infer<typeof planChangeSchema>;

export const NO_PLAN: Plan = { assignee: null, dueDate: null, trackerUrl: null, decision: null, version: 0 };
