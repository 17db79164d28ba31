import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { addProject } from '@/lib/server/add-project';
import { describeProject } from '@/lib/server/describe-project';
import { newProjectSchema, projectSchema } from '@/lib/server/project-schema';
import { listProjects } from '@/lib/store/projects';

export const GET = route(
  {
    permission: 'project:list',
    summary: 'List the projects',
    response: z.object({ projects: z.array(projectSchema) }),
  },
  async () => ({ projects: await Promise.all((await listProjects()).map(describeProject)) }),
);

export const POST = route(
  {
    permission: 'project:create',
    summary: 'Add a repository, the sample, or a project for CI to feed',
    body: newProjectSchema,
    response: z.object({ slug: z.string() }),
    status: 201,
  },
  async ({ body }) => ({ slug: (await addProject(body)).slug }),
);
