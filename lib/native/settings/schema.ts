import { z } from 'zod';
import { HARMS, SETTING_STATUSES } from '@/lib/status/settings';
import { PLATFORMS } from '@/lib/status/status';

export const nativeSettingSchema = z.object({
  id: z.string().min(1).max(214).describe('Stable from commit to commit'),
  platform: z.enum(PLATFORMS),
  kind: z.string(),
  key: z.string().describe("The platform's own name for it"),
  file: z.string(),
  line: z.number().int().nonnegative(),
  status: z.enum(SETTING_STATUSES),
  fix: z.string().optional(),
  label: z.string().optional().describe('A longer name, where the key alone says too little'),
  job: z
    .string()
    .regex(/^[a-z-]{1,40}$/)
    .default('services'),
  harm: z
    .enum(HARMS)
    .default('other')
    .describe('data: it loses data or blocks the update. crash: it crashes or fails review'),
  reason: z.string().default('').describe('Why it has this status'),
  writable: z.boolean().default(false).describe('`shimboard native --write` carries it'),
  dropped: z.string().optional().describe('Why shimboard.config.json drops it'),
  commit: z.string().optional().describe('The last commit that had its file, once that has left git'),
});

export type NativeSetting = z.infer<typeof nativeSettingSchema>;
