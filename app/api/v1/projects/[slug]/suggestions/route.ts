import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { listEngineers } from '@/lib/store/team/engineers';
import { listSuggestions } from '@/lib/store/team/suggestions';
import { ownerSuggestionSchema } from '@/lib/team/owners/schema';
import { packageNameSchema } from '@/lib/team/plan';

export const GET = route(
  {
    permission: 'project:read',
    summary: "Suggest a package's owner, best first",
    query: z.object({ package: packageNameSchema }),
    response: z.object({ suggestions: z.array(ownerSuggestionSchema) }),
  },
  async ({ project, query }) => {
    const suggestions = await listSuggestions(project.id, await listEngineers(project.id), [query.package]);
    return { suggestions: suggestions.get(query.package) ?? [] };
  },
);
