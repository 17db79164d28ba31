import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { listedPackageSchema, packagesWithPlans } from '@/lib/server/package-list';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'List the packages of the latest scan by name, with decisions and assignees',
    query: z.object({
      limit: z.coerce.number().int().positive().optional().describe('All of them unless set'),
      offset: z.coerce.number().int().nonnegative().optional(),
    }),
    response: z.object({ total: z.number().int(), packages: z.array(listedPackageSchema) }),
  },
  async ({ project, query }) => ({
    total: Object.values(project.counts ?? {}).reduce((sum, count) => sum + count, 0),
    packages: await packagesWithPlans(project.id, query),
  }),
);
