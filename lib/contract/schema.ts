import { z } from 'zod';
import { siteSchema } from '@/lib/status/finding';

export const memberSchema = z.object({
  specifier: z.string(),
  path: z
    .array(z.string())
    .describe(
      'An export and its members, such as ["default", "resizeMode", "cover"]. ' +
        '"prototype" stands for an instance, "()" for a result, "*" for a computed key, and an empty path for the module itself',
    ),
  state: z
    .enum(['needed', 'provided', 'no-op', 'missing', 'guarded', 'unknown'])
    .describe(
      'needed: there is no shim to compare. guarded: absent, but every caller checks first. Only missing blocks',
    ),
  note: z.string().optional().describe('Why it has this state, where the state alone does not say'),
  sites: z.array(siteSchema),
});
export type Member = z.infer<typeof memberSchema>;
