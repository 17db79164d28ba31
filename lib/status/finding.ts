import { z } from 'zod';

export const findingSchema = z.object({
  code: z.string().min(1),
  severity: z.enum(['error', 'warning', 'info']),
  message: z.string(),
  file: z.string().optional(),
  line: z.number().int().optional(),
  fix: z.string().optional(),
});
export type Finding = z.infer<typeof findingSchema>;

export const siteSchema = z.object({ file: z.string(), line: z.number().int() });
export type Site = z.infer<typeof siteSchema>;
