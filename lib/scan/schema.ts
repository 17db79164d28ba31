// The scan format. Keys beyond the contract's have defaults, so a document that holds only the contract's is valid.
import { z } from 'zod';
import { mustGoSchema, userDataSchema } from '@/lib/catalog/schema';
import { memberSchema } from '@/lib/contract/schema';
import { redirectSummarySchema, stepSchema } from '@/lib/metro/schema';
import { nativeReportSchema } from '@/lib/native/schema';
import { nativeSettingSchema } from '@/lib/native/settings/schema';
import { findingSchema } from '@/lib/status/finding';
import { SETTING_STATUSES } from '@/lib/status/settings';
import { STAGES } from '@/lib/status/stage';
import { PLATFORMS, STATUSES } from '@/lib/status/status';

const count = z.number().int().nonnegative();
const optionalText = z.string().nullable().default(null);
const status = z.enum(STATUSES);
const settingStatus = z.enum(SETTING_STATUSES);

export const targetSchema = z.union([
  z.object({ kind: z.enum(['shim', 'package']), path: z.string() }),
  z.object({ kind: z.enum(['empty', 'unresolved', 'unknown']) }),
]);

export const useSchema = z.object({
  file: z.string(),
  line: count,
  specifier: z.string(),
  ios: targetSchema.nullable(),
  android: targetSchema.nullable(),
  via: z.string().optional().describe('The JavaScript dependency that holds it'),
});

export const commitSchema = z.object({
  commit: z.string(),
  date: z.iso.datetime({ offset: true }).describe('The committer date'),
  author: z.string(),
  subject: z.string(),
});

/** What Metro tried for one use. Uses that resolve the same way share the explanation of the first. */
const explanationSchema = z.object({
  file: z.string(),
  line: count,
  specifier: z.string(),
  platforms: z.array(z.enum(PLATFORMS)),
  steps: z.array(stepSchema),
});

const catalogFactsSchema = z.object({
  verdict: z.enum(['keep', 'replace', 'no-equivalent', 'unknown']),
  replacements: z
    .array(z.string())
    .describe('Those that exist in the SDK of the Expo app, best first. Only a suggestion when it can stay'),
  mustGo: z.object(mustGoSchema.shape).nullable().optional(),
  userData: z.object(userDataSchema.shape).nullable().optional(),
  configPlugin: z.boolean().nullable(),
  newArchitecture: z.boolean().nullable(),
  note: z.string(),
  source: z.string(),
});

export const trackedPackageSchema = z.object({
  name: z.string().min(1).max(214),
  status,
  uses: z.array(useSchema),
  findings: z.array(findingSchema),
  kind: z.enum(['package', 'module']).default('package').describe('module: native code written in the repository'),
  reason: z.string().default('').describe('Why it has this status'),
  evidence: z.string().default('').describe('Why it is tracked'),
  versions: z.object({ legacy: optionalText, expo: optionalText }).default({ legacy: null, expo: null }),
  canStay: z.boolean().optional().describe('It needs no replacing, by the catalogue or by what the repository shows'),
  catalog: catalogFactsSchema.nullable().default(null),
  replacement: optionalText.describe('The replacement that the Expo app has'),
  migratedIn: commitSchema.nullable().default(null),
  redirects: z.array(redirectSummarySchema).default([]),
  members: z.array(memberSchema).default([]),
  explanations: z.array(explanationSchema).default([]),
});

export const layoutSchema = z.object({
  shape: z.enum(['separate', 'in-place', 'not-started']),
  legacy: z.string().describe('A folder; "." is the root'),
  expo: z.string().nullable(),
  shared: z.array(z.string()),
});

export const scanSchema = z.object({
  formatVersion: z.literal(1),
  commit: z.string().max(64).nullable(),
  packages: z.array(trackedPackageSchema),
  findings: z.array(findingSchema).describe('Findings that belong to no one package'),
  stage: z.enum(STAGES).optional().describe('Before decisions. Absent from scans by release 0.1, whose rules differ'),
  nativeSettings: z
    .array(nativeSettingSchema)
    .optional()
    .describe('Worst harm first. Absent from scans by release 0.1'),
  generated: z.boolean().optional().describe('The settings were compared with real prebuild output'),
  head: commitSchema.nullable().default(null),
  ancestors: z.array(z.string()).default([]).describe('Up to 200 first-parent ancestors, newest first'),
  branch: optionalText,
  pullRequest: z.boolean().optional().describe('Set on upload: it is of a pull request, and not of the branch itself'),
  dirty: z.boolean().default(false).describe('The working tree differed from the commit'),
  partialHistory: z.boolean().default(false).describe('The baseline was out of reach, as in a shallow clone'),
  baseline: optionalText,
  webUrl: optionalText.describe("The repository's web page, from its origin remote"),
  layout: layoutSchema.nullable().default(null),
  sourceFiles: count.default(0),
  entryFollowed: z.boolean().default(true),
  coverage: z
    .array(z.object({ folder: z.string(), files: count, loaded: count }))
    .default([])
    .describe('How much of each folder the Expo app loads. A folder comes before, and includes, its children'),
  native: nativeReportSchema.nullable().default(null),
});

const countsSchema = z.record(status, count);

export const historyPointSchema = commitSchema.extend({
  stage: z.enum(STAGES).optional(),
  counts: countsSchema,
  changes: z.array(z.object({ name: z.string(), from: status.nullable(), to: status.nullable() })),
  uses: countsSchema.describe('Uses, by the status of their package'),
  useChanges: z.array(z.object({ name: z.string(), uses: count })).describe('New totals, where they changed'),
  settings: z.record(settingStatus, count).optional().describe('Native settings, less those that the config drops'),
  openJobs: count.optional().describe('Groups of native settings that have an open one'),
  settingChanges: z
    .array(z.object({ id: z.string(), from: settingStatus.nullable(), to: settingStatus.nullable() }))
    .optional(),
  unreadable: z.string().optional().describe('Why this commit could not be scanned; it repeats the point before'),
});

export const historySchema = z.object({ points: z.array(historyPointSchema), findings: z.array(findingSchema) });

export type Target = z.infer<typeof targetSchema>;
export type Use = z.infer<typeof useSchema>;
export type Explanation = z.infer<typeof explanationSchema>;
export type TrackedPackage = z.infer<typeof trackedPackageSchema>;
export type Layout = z.infer<typeof layoutSchema>;
export type Scan = z.infer<typeof scanSchema>;
export type HistoryPoint = z.infer<typeof historyPointSchema>;
export type History = z.infer<typeof historySchema>;
