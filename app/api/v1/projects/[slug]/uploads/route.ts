import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { pagingSchema, uploadSchema } from '@/lib/reports/api-schema';
import { listUploads } from '@/lib/store/reports/uploads';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'List uploads of builds, newest first',
    query: pagingSchema,
    response: z.object({ total: z.number().int(), uploads: z.array(uploadSchema) }),
  },
  ({ project, query }) => listUploads(project.id, query),
);
