import { z } from 'zod';
import { SETTING_STATUSES } from '@/lib/status/settings';
import { STAGES } from '@/lib/status/stage';
import { SOURCES } from '@/lib/store/projects';
import { STATUSES } from '@/lib/status/status';

const name = z
  .string()
  .trim()
  .min(1, 'a project needs a name')
  .max(100)
  .regex(/^\P{Cc}*$/u, 'a name is one line of text');

/** An empty form field clears a setting. */
const clearable = (schema: z.ZodType<string, string>): z.ZodType<string | null, string | null> =>
  z
    .string()
    .trim()
    .nullable()
    .transform((text) => text || null)
    .pipe(schema.nullable());

/** The rules of `git check-ref-format`, and no leading dash, so that git can only take it for a name. */
const NOT_A_BRANCH = /^[-/.+]|[\p{Cc}\s~^:?*[\\]|\.\.|@\{|\/[/.]|[/.]$|\.lock(?:\/|$)|^@$/u;

const branch = z
  .string()
  .max(250)
  .refine((text) => !NOT_A_BRANCH.test(text), 'that is not a valid branch name')
  .transform((text) => text.replace(/^refs\/heads\//, ''));

const baseline = z
  .string()
  .max(250)
  .refine((text) => !NOT_A_BRANCH.test(text.replace(/(?:[~^]\d*)+$/, '')), 'give a commit, a tag or a branch');

const webUrl = z
  .url({ protocol: /^https?$/, error: "give the repository's page, such as https://github.com/team/app" })
  .max(500)
  .refine((text) => !/^[^/]*\/\/[^/]*@/.test(text), 'everyone sees this address, so it cannot hold credentials')
  .transform((text) => text.replace(/(?:\.git)?\/*$/, ''));

export const projectChangesSchema = z
  .object({
    name,
    repository: clearable(z.string().max(2000)).describe('A folder on the server or a git URL; none when CI feeds it'),
    branch: clearable(branch).describe('The branch to track'),
    baseline: clearable(baseline).describe('The commit that the migration starts from'),
    webUrl: clearable(webUrl).describe("The repository's web page, for links"),
  })
  .partial();

export const newProjectSchema = projectChangesSchema.extend({
  name: clearable(name).optional().describe('Needed unless there is a repository, whose name is the default'),
  sample: z.boolean().optional().describe('Add the sample project instead'),
});

export const projectSchema = z.object({
  slug: z.string(),
  name: z.string(),
  source: z.enum(SOURCES),
  branch: z.string().nullable(),
  webUrl: z.string().nullable(),
  scannedAt: z.date().nullable(),
  counts: z.record(z.enum(STATUSES), z.number().int()).nullable().describe('Of the latest scan, before decisions'),
  stage: z.enum(STAGES).nullable().describe('With decisions applied'),
  settings: z
    .record(z.enum(SETTING_STATUSES), z.number().int())
    .nullable()
    .describe('Native settings, less those dropped'),
});

export type ProjectChanges = z.infer<typeof projectChangesSchema>;
export type NewProject = z.infer<typeof newProjectSchema>;
