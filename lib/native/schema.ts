import { z } from 'zod';
import { siteSchema } from '@/lib/status/finding';
import { PLATFORMS } from '@/lib/status/status';

const platformSchema = z.object({
  platform: z.enum(PLATFORMS),
  project: z.string().nullable().describe('The file that shows a real project to be in git'),
  newArchitecture: z.boolean().nullable(),
  newArchitectureSetIn: siteSchema.nullable().describe('Null when the default of its version applies'),
});

const appSchema = z.object({
  root: z.string(),
  role: z.enum(['legacy', 'expo']).describe('An app that migrates in place is listed once, as expo'),
  reactNative: z.string().nullable(),
  platforms: z.array(platformSchema),
  extraTargets: z
    .array(siteSchema.extend({ name: z.string(), kind: z.string() }))
    .describe('Xcode targets that prebuild does not generate, such as extensions'),
});

const versionsSchema = z.object({
  sdk: z.number().int().nullable(),
  reactNative: z.string().nullable(),
  expected: z.string().nullable().describe('The React Native release of that SDK'),
  match: z.boolean().nullable(),
  declaredIn: siteSchema,
});

const pluginSchema = z.object({
  name: z.string(),
  kind: z.enum(['official', 'community', 'local']),
  listedIn: siteSchema,
  found: z.boolean().describe('Its package is installed, or its file exists'),
  source: z
    .object({ file: z.string(), documented: z.boolean(), changes: z.array(z.string()), broad: z.boolean() })
    .nullable()
    .describe('Set for a local plugin with a file of its own'),
});

const pluginNeedSchema = z.object({
  package: z.string(),
  plugin: z.string(),
  state: z
    .enum(['listed', 'indirect', 'missing', 'later', 'unknown'])
    .describe('indirect: the config or a local plugin names it. later: the Expo app does not have the package yet'),
});

const moduleSchema = z.object({
  name: z.string(),
  kind: z.enum(['module', 'view']),
  framework: z.enum(['react-native', 'expo']),
  platforms: z.array(z.enum(PLATFORMS)),
  sites: z.array(siteSchema),
  callers: z.array(siteSchema),
  packageName: z.string().nullable().describe('The package of the repository that holds it'),
  atRisk: z.boolean().describe('Its source is in ios/ or android/, which prebuild --clean deletes'),
});

const patchSchema = z.object({
  file: z.string(),
  package: z.string(),
  changesNativeCode: z.boolean(),
  leftBehind: z.boolean().describe('The Expo app has this package, and only the legacy app patches it'),
});

export const nativeReportSchema = z.object({
  apps: z.array(appSchema),
  versions: versionsSchema.nullable().describe('Null until there is an Expo app'),
  config: z.object({ file: z.string(), unreadable: z.string().nullable() }).nullable(),
  plugins: z.array(pluginSchema),
  pluginNeeds: z.array(pluginNeedSchema),
  modules: z.array(moduleSchema),
  patches: z.array(patchSchema),
  ci: z.object({
    prebuild: z.enum(['clean', 'eas', 'not-clean', 'none', 'no-ci']),
    site: siteSchema.nullable(),
  }),
});

export type NativeReport = z.infer<typeof nativeReportSchema>;
export type NativeApp = z.infer<typeof appSchema>;
export type ConfigPlugin = z.infer<typeof pluginSchema>;
export type PluginNeed = z.infer<typeof pluginNeedSchema>;
export type Patch = z.infer<typeof patchSchema>;
