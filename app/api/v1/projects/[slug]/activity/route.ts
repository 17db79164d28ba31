import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { listActivity } from '@/lib/store/team/activity';
import { activitySchema } from '@/lib/team/activity';
import { packageNameSchema } from '@/lib/team/plan';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'List the changes that people made, newest first',
    query: z.object({
      package: packageNameSchema.optional(),
      before: z.coerce.number().int().optional().describe("An entry's id"),
      limit: z.coerce.number().int().min(1).max(200).default(50),
    }),
    response: z.object({ activity: z.array(activitySchema) }),
  },
  async ({ project, query }) => ({
    activity: await listActivity(project.id, {
      packageName: query.package,
      beforeId: query.before,
      limit: query.limit,
    }),
  }),
);
