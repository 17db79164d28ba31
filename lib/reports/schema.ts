// The report format. Every other format is read into it, and it holds figures and names only.
import { z } from 'zod';
import { MAX_BUILDS } from './limits';
import { APPS, CACHE_STATES, COMMANDS, GROUPS, SOURCES, TIMERS } from './traits';

const WEEK_MS = 7 * 86_400_000;
const count = z
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1);
const time = z.number().min(0).max(WEEK_MS);
const size = z
  .number()
  .int()
  .min(0)
  .max(2 ** 40);
const text = (max: number) =>
  z
    .string()
    .trim()
    .min(1)
    .max(max)
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'Holds a control character');
const path = text(1000);
const date = z.iso.datetime({ offset: true });
const optional = <Type extends z.ZodType>(type: Type) => type.nullable().default(null);

/** What a flag, a query parameter or a CI service can say about a build. */
export const labelsSchema = z
  .object({
    app: z.enum(APPS, 'Must be legacy or expo'),
    commit: z
      .string()
      .trim()
      .toLowerCase()
      .regex(/^[0-9a-f]{4,64}$/, 'Must be a commit hash'),
    branch: text(250),
    run: text(200),
    runner: text(200),
    variant: text(100),
    platform: text(30).toLowerCase(),
    cache: z.enum(CACHE_STATES, 'Must be cold, warm or unknown'),
  })
  .partial();
const label = labelsSchema.required().shape;

const weightSchema = z.object({ modules: count, bytes: size, transformMs: optional(time) });

const landingSchema = z.object({
  package: text(214),
  specifier: path,
  target: z.object({ kind: z.enum(['shim', 'package', 'empty', 'unresolved']), path: optional(path) }),
  count: count.describe('How many files import it so'),
  importers: z.array(z.object({ file: path, line: optional(count) })).max(100),
});

export const detailSchema = z.object({
  cacheStores: z
    .array(z.object({ name: text(100), lookups: count, hits: count }))
    .max(20)
    .default([]),
  groups: z
    .array(weightSchema.extend({ group: z.enum(GROUPS) }))
    .max(GROUPS.length)
    .default([]),
  packages: z
    .array(weightSchema.extend({ name: text(255), group: z.enum(GROUPS) }))
    .max(10_000)
    .default([])
    .describe('App code is listed by top folder, with a slash at the end of its name'),
  imports: z.array(landingSchema).max(10_000).default([]).describe('Where imports of packages landed'),
});

export const buildSchema = z.object({
  platform: optional(label.platform),
  ok: z.boolean(),
  durationMs: optional(time),
  modules: optional(count),
  bytes: optional(size),
  cache: label.cache.default('unknown'),
  source: z.enum(SOURCES).default('report'),
  app: optional(label.app),
  variant: optional(label.variant),
  runner: optional(label.runner),
  dev: optional(z.boolean()),
  timer: z.enum(TIMERS).default('reported').describe('What durationMs spans'),
  command: optional(z.enum(COMMANDS)),
  commit: optional(label.commit),
  committedAt: optional(date),
  branch: optional(label.branch),
  run: optional(label.run),
  measuredAt: optional(date),
  graphMs: optional(time),
  fileMapMs: optional(time),
  hitRate: optional(z.number().min(0).max(1)),
  unresolved: optional(z.object({ specifier: path, importer: optional(path) })),
  ...detailSchema.shape,
});

export const reportSchema = z.object({
  formatVersion: z.literal(1).default(1),
  builds: z.array(buildSchema).max(MAX_BUILDS),
});

export type Labels = z.infer<typeof labelsSchema>;
export type Build = z.infer<typeof buildSchema>;
/** A build as a format gives it: what the file does not say is left out. */
export type BuildDraft = z.input<typeof buildSchema>;
export type BuildDetail = z.infer<typeof detailSchema>;
export type PackageWeight = BuildDetail['packages'][number];
export type Landing = z.infer<typeof landingSchema>;
export type Report = z.infer<typeof reportSchema>;

export function newBuild(draft: BuildDraft): Build {
  return buildSchema.parse(draft);
}
