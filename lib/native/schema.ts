import { z } from 'zod';

export const nativeReportSchema = z.object({});
export type NativeReport = z.infer<typeof nativeReportSchema>;
