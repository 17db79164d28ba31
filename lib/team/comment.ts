import { z } from 'zod';
import { MAX_COMMENT_LENGTH } from './limits';

export const commentBodySchema = z
  .string()
  .trim()
  .min(1, 'A comment needs some text')
  .max(MAX_COMMENT_LENGTH)
  .regex(/^[^\0]*$/, 'A comment cannot hold a NUL character');

export const commentSchema = z.object({
  id: z.int(),
  body: z.string(),
  author: z.string(),
  at: z.iso.datetime(),
  imported: z.boolean(),
  removable: z.boolean().describe('Whether the caller may delete it: their own, or any for an admin'),
});
export type Comment = z.infer<typeof commentSchema>;
