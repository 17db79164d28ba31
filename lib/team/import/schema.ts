import { z } from 'zod';

export const dateOrderSchema = z.enum(['day-first', 'month-first']);

export const previewSchema = z.object({
  rows: z.array(
    z.object({
      row: z.int().describe('As the spreadsheet numbers it'),
      name: z.string(),
      changes: z.array(z.object({ field: z.string(), from: z.string().nullable(), to: z.string() })),
      warnings: z.array(z.string()),
      errors: z.array(z.string()).describe('A row with an error is left out whole'),
    }),
  ),
  newEngineers: z.array(z.string()),
  ignoredColumns: z.array(z.string()),
  guessedEncoding: z.boolean().describe('The file is not Unicode, and was read as Windows-1252'),
  needsDateOrder: z.boolean().describe('Dates such as 03/04/2027 cannot be read without `dateOrder`'),
  fingerprint: z.string().describe('Send it as `confirm` to apply exactly this preview'),
});

export type DateOrder = z.infer<typeof dateOrderSchema>;
export type Preview = z.infer<typeof previewSchema>;
export type PreviewRow = Preview['rows'][number];
