import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { NotFoundError } from '@/lib/input/refusal';
import { fullPackageSchema, packageWithPlan } from '@/lib/server/package-list';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'Get all that is known about one package',
    params: z.object({ name: z.array(z.string()) }),
    response: fullPackageSchema,
  },
  async ({ project, params }) => {
    const name = params.name.join('/');
    const found = await packageWithPlan(project.id, name);
    if (!found) throw new NotFoundError(`The latest scan does not track "${name}".`);
    return found;
  },
);
