import { z } from 'zod';
import { STOP_AT_FIRST_FAULT } from '@/lib/input/first-fault';
import { nativeSettingSchema } from '@/lib/native/settings/schema';
import { scanSchema } from '@/lib/scan/schema';

export const MAX_SCAN_BYTES = 32 * 2 ** 20;
export const MAX_SCAN_PACKAGES = 5000;
const MAX_ANCESTORS = 200;

/** A scan from outside. Beyond its shape, it must hold nothing that would break a page or become a script link. */
const checkedScanSchema = scanSchema
  .extend({
    packages: scanSchema.shape.packages.max(MAX_SCAN_PACKAGES),
    nativeSettings: z.array(nativeSettingSchema).max(MAX_SCAN_PACKAGES).optional(),
  })
  .superRefine(({ packages, nativeSettings = [] }, context) => {
    const ids = new Set<string>();
    for (const [index, { id }] of nativeSettings.entries()) {
      const fault = ids.has(id) ? 'is listed twice' : /[\p{Cc}\p{Surrogate}]/u.test(id) ? 'is not an id' : null;
      if (fault)
        return context.addIssue({
          code: 'custom',
          path: ['nativeSettings', index, 'id'],
          message: `${JSON.stringify(id)} ${fault}`,
        });
      ids.add(id);
    }
    const seen = new Set<string>();
    for (const [index, { name }] of packages.entries()) {
      const fault = seen.has(name) ? 'is listed twice' : /[\p{Cc}\p{Surrogate}]/u.test(name) ? 'is not a name' : null;
      const path = ['packages', index, 'name'];
      if (fault) return context.addIssue({ code: 'custom', path, message: `${JSON.stringify(name)} ${fault}` });
      seen.add(name);
    }
  })
  .overwrite((scan) => ({
    ...scan,
    commit: scan.commit?.trim().toLowerCase() || null,
    branch: scan.branch?.replace(/^refs\/heads\//, '').slice(0, 250) || null,
    ancestors: scan.ancestors.slice(0, MAX_ANCESTORS),
    webUrl: /^https?:\/\/[^\s/@]+(?:\/\S*)?$/i.test(scan.webUrl ?? '') ? scan.webUrl : null,
  }));

/** The shape is checked first and alone, so that it can stop at the first fault. */
export const scanUploadSchema = z.preprocess((document, context) => {
  const { error } = scanSchema.safeParse(document, STOP_AT_FIRST_FAULT);
  for (const { path, message } of error?.issues ?? []) context.addIssue({ code: 'custom', path, message });
  return document;
}, checkedScanSchema);
