import { z } from 'zod';

const packageName = z.string().min(1).max(214);
const sdk = z.number().int().positive();

/** A bare name takes its SDK range from the list of Expo modules; any other package suits every SDK. */
const replacementSchema = z.union([
  packageName,
  z.strictObject({ name: packageName, minSdk: sdk.optional(), maxSdk: sdk.optional() }),
]);

export const catalogEntrySchema = z.strictObject({
  verdict: z
    .enum(['keep', 'replace', 'no-equivalent', 'unknown'])
    .describe('keep: works under expo prebuild and needs no replacing'),
  replacements: z.array(replacementSchema).optional().describe('Packages that take its place, best first'),
  configPlugin: z.boolean().nullable().optional().describe('Whether it needs a config plugin; absent when unknown'),
  pluginPackage: packageName.nullable().optional().describe('The package that ships its plugin, if another one'),
  newArchitecture: z.boolean().nullable().optional().describe('Whether it supports the New Architecture'),
  note: z.string(),
  source: z.string().describe('What the entry rests on'),
});

export const catalogOverridesSchema = z
  .record(
    packageName,
    catalogEntrySchema.partial().extend({
      native: z.boolean().optional().describe('false stops the package from being tracked'),
    }),
  )
  .describe('Entries to add to the catalogue, or keys to change in its own, by package name');

export type Replacement = z.infer<typeof replacementSchema>;
export type CatalogEntry = z.infer<typeof catalogEntrySchema>;
export type CatalogOverrides = z.infer<typeof catalogOverridesSchema>;
export type Verdict = CatalogEntry['verdict'];
