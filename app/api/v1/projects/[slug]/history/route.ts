import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { historySeries, seriesSchema } from '@/lib/store/history/series';

const moment = z
  .string()
  .transform((text) => (/^\d+$/.test(text) ? Number(text) : Date.parse(text)))
  .pipe(z.number('give a date such as 2025-03-01, or epoch milliseconds'))
  .describe('An ISO date or epoch milliseconds');

export const GET = route(
  {
    permission: 'project:read',
    summary: 'Get the status counts over time, thinned to the commits that matter',
    query: z.object({
      from: moment.optional(),
      to: moment.optional(),
      limit: z.coerce.number().int().min(10).max(400).optional().describe('About how many points; 240 unless set'),
    }),
    response: seriesSchema,
  },
  ({ project, query }) => historySeries(project.id, query),
);
