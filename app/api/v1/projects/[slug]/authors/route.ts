import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { listCandidates } from '@/lib/store/team/suggestions';
import { candidateSchema } from '@/lib/team/owners/schema';

export const GET = route(
  {
    permission: 'team:write',
    summary: 'List the git authors who are not engineers yet',
    response: z.object({ authors: z.array(candidateSchema) }),
  },
  async ({ project }) => ({ authors: await listCandidates(project.id) }),
);
