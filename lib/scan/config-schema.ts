import { z } from 'zod';
import { catalogOverridesSchema } from '@/lib/catalog/schema';

export const GATE_RULES = ['new-use', 'returned', 'shim-broken', 'setting-lost', 'setting-added'] as const;

const folder = z.string().min(1);

const exceptionSchema = z
  .strictObject({
    package: z.string().min(1).optional(),
    setting: z.string().min(1).optional().describe("A native setting's id or key"),
    reason: z.string().trim().min(1, 'every exception needs a reason'),
    rule: z.enum(GATE_RULES).optional().describe('Only this rule. By default, all'),
    files: z.array(z.string().min(1)).optional().describe('Only in files that match one of these globs'),
  })
  .refine(
    (each) => (each.package === undefined) !== (each.setting === undefined),
    'an exception names one package or one setting',
  );

const dropSchema = z.strictObject({
  setting: z.string().min(1).describe("A native setting's id"),
  reason: z.string().trim().min(1, 'every dropped setting needs a reason'),
});

export const configSchema = z
  .strictObject({
    $schema: z.string().optional(),
    legacy: folder.optional().describe('The folder of the React Native CLI app'),
    expo: folder.nullable().optional().describe('The folder of the Expo app: the same one in place, null for none yet'),
    shared: z.array(folder).optional().describe('Folders of code that both apps load'),
    baseline: z.string().min(1).optional().describe('The commit that the migration starts from'),
    exclude: z
      .array(z.string().min(1))
      .optional()
      .describe('Globs of files that are not app code unless an entry point reaches them'),
    catalog: catalogOverridesSchema.optional(),
    native: z.strictObject({ drop: z.array(dropSchema).optional() }).optional(),
    check: z.strictObject({ exceptions: z.array(exceptionSchema).optional() }).optional(),
  })
  .meta({ title: 'shimboard.config.json' });

export type Config = z.infer<typeof configSchema>;
export type GateException = z.infer<typeof exceptionSchema>;
