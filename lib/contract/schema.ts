import { z } from 'zod';
import { siteSchema } from '@/lib/status/finding';

export const memberSchema = z.object({
  specifier: z.string(),
  path: z.array(z.string()).describe('An export and its members, such as ["default", "resizeMode", "cover"]'),
  state: z.enum(['needed', 'provided', 'no-op', 'missing', 'unknown']).describe('needed: there is no shim to compare'),
  sites: z.array(siteSchema),
});
export type Member = z.infer<typeof memberSchema>;
