// What the reports and builds routes answer.
import { z } from 'zod';
import { STATUSES } from '@/lib/status/status';
import { buildSchema, detailSchema } from './schema';

const id = z.number().int();
const traits = {
  app: true,
  platform: true,
  variant: true,
  cache: true,
  runner: true,
  dev: true,
  timer: true,
  command: true,
} as const;

export const storedBuildSchema = buildSchema
  .pick({
    ...traits,
    ok: true,
    durationMs: true,
    modules: true,
    bytes: true,
    source: true,
    commit: true,
    branch: true,
    run: true,
    graphMs: true,
    fileMapMs: true,
    hitRate: true,
    unresolved: true,
  })
  .extend({
    id,
    uploadId: id,
    seriesId: id,
    date: z.iso.datetime().describe("Its commit's date, or else when it was measured or uploaded"),
    mainline: z.boolean().describe('False for a build of another branch than the tracked one, which is not charted'),
    madeUp: z.boolean().describe("True of the sample project's timings"),
    detailed: z.boolean().describe('Whether its packages are known'),
  });

export const fullBuildSchema = storedBuildSchema.extend(detailSchema.shape);

export const storedSchema = z.object({
  uploadId: id.nullable().describe('Null when every build was already stored'),
  stored: z.number().int(),
  duplicates: z.number().int(),
});

/** What the reports route adds to its answer when a file was read in a way that may be wrong. */
export const warnedSchema = z.object({ warnings: z.array(z.string()).optional() });

export const uploadSchema = z.object({
  id,
  name: z.string().nullable(),
  count: z.number().int(),
  madeUp: z.boolean(),
  createdAt: z.iso.datetime(),
});

const status = z.enum(STATUSES).nullable();

export const regressionSchema = z.object({
  buildId: id.describe('The build that raised the flag'),
  seriesId: id,
  series: buildSchema.pick(traits),
  fromCommit: z.string().nullable().describe('The last commit built at the old pace'),
  toCommit: z.string().nullable().describe('The first commit surely built at the new pace'),
  date: z.iso.datetime(),
  beforeMs: z.number(),
  afterMs: z.number(),
  recovered: z.boolean(),
  madeUp: z.boolean(),
  changes: z
    .array(z.object({ name: z.string(), from: status, to: status }))
    .describe('Status changes in the range, up to 20'),
});

export const pagingSchema = z.object({
  page: z.coerce.number().int().min(1).max(1e7).default(1),
  limit: z.coerce.number().int().min(1).max(500).default(50),
});

export const idSchema = z.object({
  id: z.coerce
    .number()
    .int()
    .min(1)
    .max(2 ** 31 - 1),
});

export type StoredBuild = z.infer<typeof storedBuildSchema>;
export type FullBuild = z.infer<typeof fullBuildSchema>;
export type Stored = z.infer<typeof storedSchema>;
export type Warned = z.infer<typeof warnedSchema>;
export type Upload = z.infer<typeof uploadSchema>;
export type Regression = z.infer<typeof regressionSchema>;
export type Paging = z.infer<typeof pagingSchema>;
