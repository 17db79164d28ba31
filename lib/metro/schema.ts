import { z } from 'zod';
import { PLATFORMS } from '@/lib/status/status';

export const stepSchema = z.object({
  outcome: z.enum(['won', 'rewrote', 'missed', 'skipped', 'not-reached']),
  title: z.string(),
  detail: z.string(),
});
export type Step = z.infer<typeof stepSchema>;

export const redirectSummarySchema = z.object({
  mechanism: z.enum([
    'extraNodeModules',
    'nodeModulesPaths',
    'resolveRequest',
    'babel-alias',
    'tsconfig-paths',
    'package-field',
    'npm-alias',
    'expo-alias',
  ]),
  file: z.string().optional(),
  line: z.number().int().optional(),
  target: z.string().describe('Where it points: a path in the repository, a package name, or "(empty)"'),
  platforms: z.array(z.enum(PLATFORMS)),
});
export type RedirectSummary = z.infer<typeof redirectSummarySchema>;
