import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { regressionSchema } from '@/lib/reports/api-schema';
import { listRegressions } from '@/lib/store/reports/regressions';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'List the newest 50 regressions of bundle time',
    response: z.object({ regressions: z.array(regressionSchema) }),
  },
  async ({ project }) => ({ regressions: await listRegressions(project.id, { limit: 50 }) }),
);
