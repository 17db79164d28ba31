import { z } from 'zod';
import { SETTING_STATUSES } from '@/lib/status/settings';
import { DECISIONS, STATUSES } from '@/lib/status/status';
import { engineerInputSchema } from '../engineer';
import { MAX_ENGINEERS } from '../limits';

const text = z.string().nullable().default(null);
const moment = z.iso.datetime({ offset: true });

const exportedPackageSchema = z.object({
  name: z.string(),
  status: z
    .enum([...STATUSES, 'ignored'])
    .nullable()
    .default(null)
    .describe('Null for a package that is no longer tracked'),
  scanned: z.enum(STATUSES).nullable().default(null),
  uses: z.int().default(0),
  replacement: text,
  dataLoss: z.string().optional().describe('What users lose if it is simply swapped for its replacement'),
  owner: z.object({ name: z.string(), email: text }).nullable().default(null),
  dueDate: text,
  trackerUrl: text,
  decision: z
    .object({ status: z.enum(DECISIONS), reason: z.string(), waitsFor: text, by: z.string().max(200), at: moment })
    .nullable()
    .default(null),
  comments: z.array(z.object({ author: z.string().max(200), at: moment, body: z.string() })).default([]),
});

const exportedSettingSchema = exportedPackageSchema.extend({
  status: z
    .enum([...STATUSES, ...SETTING_STATUSES, 'ignored', 'dropped'])
    .nullable()
    .default(null),
});

export const teamExportSchema = z.object({
  format: z.literal('shimboard-team'),
  formatVersion: z.literal(1, 'This release reads version 1, and the file may come from a newer release'),
  project: z.string(),
  engineers: z.array(engineerInputSchema).max(MAX_ENGINEERS),
  packages: z.array(exportedPackageSchema),
  nativeSettings: z.array(exportedSettingSchema).default([]).describe('Jobs by their name, and settings by their id'),
});

export type ExportedPackage = z.infer<typeof exportedPackageSchema>;
export type ExportedSetting = z.infer<typeof exportedSettingSchema>;
export type TeamExport = z.infer<typeof teamExportSchema>;
