import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { pagingSchema, storedBuildSchema } from '@/lib/reports/api-schema';
import { listBuilds } from '@/lib/store/reports/builds';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'List builds, newest commit first',
    query: pagingSchema.extend({ ok: z.stringbool().optional().describe('false for failed builds only') }),
    response: z.object({ total: z.number().int(), builds: z.array(storedBuildSchema) }),
  },
  ({ project, query }) => listBuilds(project.id, query),
);
