import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { exportTeam } from '@/lib/store/team/export';
import { toCsv } from '@/lib/team/export/csv';
import { teamExportSchema } from '@/lib/team/export/schema';
import { today } from '@/lib/team/work';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'Export statuses, owners, decisions and comments as JSON or CSV',
    query: z.object({ format: z.enum(['json', 'csv']).default('json') }),
    response: teamExportSchema,
  },
  async ({ project, query: { format } }) => {
    const team = await exportTeam(project);
    return new Response(format === 'csv' ? toCsv(team) : `${JSON.stringify(team, null, 2)}\n`, {
      headers: {
        'content-type': format === 'csv' ? 'text/csv; charset=utf-8' : 'application/json',
        'content-disposition': `attachment; filename="${encodeURIComponent(project.slug)}-${today()}.${format}"`,
      },
    });
  },
);
