import { z } from 'zod';

const packageName = z.string().min(1).max(214);
const sdk = z.number().int().positive();

/** A bare name takes its SDK range from the list of Expo modules; any other package suits every SDK. */
const replacementSchema = z.union([
  packageName,
  z.strictObject({ name: packageName, minSdk: sdk.optional(), maxSdk: sdk.optional() }),
]);

/** Why a package cannot stay under prebuild. Only a project's own override gives `team`. */
export const mustGoSchema = z.strictObject({
  kind: z.enum(['native-edits', 'new-architecture', 'sdk', 'conflicts', 'archived', 'service-closed', 'team']),
  reason: z.string(),
  source: z.string(),
});

export const userDataSchema = z.strictObject({
  loses: z.string().describe('What users lose if the package is simply swapped'),
  carryOver: z.string().describe('How to keep it'),
});

export const catalogEntrySchema = z.strictObject({
  verdict: z
    .enum(['keep', 'replace', 'no-equivalent', 'unknown'])
    .describe('keep: it can stay under expo prebuild. replace and no-equivalent: it must go'),
  mustGo: mustGoSchema.extend({ fromSdk: sdk.optional() }).optional(),
  replacements: z
    .array(replacementSchema)
    .optional()
    .describe('Packages that take its place, best first; only a suggestion beside "verdict": "keep"'),
  configPlugin: z.boolean().nullable().optional().describe('Whether it needs a config plugin; absent when unknown'),
  pluginPackage: packageName.nullable().optional().describe('The package that ships its plugin, if another one'),
  newArchitecture: z.boolean().nullable().optional().describe('Whether it supports the New Architecture'),
  note: z.string(),
  source: z.string().describe('What the entry rests on'),
});

export const catalogOverridesSchema = z
  .record(
    packageName,
    catalogEntrySchema
      .omit({ mustGo: true })
      .partial()
      .extend({
        userData: userDataSchema.optional().describe("Set when the package holds users' data"),
        native: z.boolean().optional().describe('false stops the package from being tracked'),
      }),
  )
  .describe('Entries to add to the catalogue, or keys to change in its own, by package name');

export type Replacement = z.infer<typeof replacementSchema>;
export type CatalogEntry = z.infer<typeof catalogEntrySchema>;
export type CatalogOverrides = z.infer<typeof catalogOverridesSchema>;
export type Verdict = CatalogEntry['verdict'];
export type MustGo = z.infer<typeof mustGoSchema>;
export type UserData = z.infer<typeof userDataSchema>;
