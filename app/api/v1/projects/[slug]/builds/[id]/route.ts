import { route } from '@/app/api/_lib/route';
import { NotFoundError } from '@/lib/input/refusal';
import { fullBuildSchema, idSchema } from '@/lib/reports/api-schema';
import { findBuild } from '@/lib/store/reports/builds';

export const GET = route(
  {
    permission: 'project:read',
    summary: 'Get a build with its cache stores, packages and imports',
    params: idSchema,
    response: fullBuildSchema,
  },
  async ({ project, params }) => {
    const build = await findBuild(project.id, params.id);
    if (!build) throw new NotFoundError(`There is no build ${params.id}.`);
    return build;
  },
);
