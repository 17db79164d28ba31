import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { packageListSchema, packagesWithPlans } from '@/lib/server/package-list';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'List the packages of the latest scan by name, with decisions and assignees',
    query: z.object({
      limit: z.coerce.number().int().positive().optional().describe('All of them unless set'),
      offset: z.coerce.number().int().nonnegative().optional(),
    }),
    response: packageListSchema,
  },
  ({ project, query }) => packagesWithPlans(project.id, query),
);
