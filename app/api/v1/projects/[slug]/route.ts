import { route } from '@/app/api/_lib/route';
import { describeProject } from '@/lib/server/describe-project';
import { editProject } from '@/lib/server/edit-project';
import { projectChangesSchema, projectSchema } from '@/lib/server/project-schema';
import { deleteProject, findProject } from '@/lib/store/projects';
import { placeBuilds } from '@/lib/store/reports/placement';

export const GET = route(
  { permission: 'project:read', summary: 'Get a project', response: projectSchema },
  ({ project }) => describeProject(project),
);

export const PATCH = route(
  {
    permission: 'project:manage',
    summary: "Change a project's settings",
    body: projectChangesSchema,
    response: projectSchema,
  },
  async ({ project, body }) => {
    await editProject(project.id, body);
    if (body.branch !== undefined) await placeBuilds(project.id);
    return describeProject((await findProject(project.slug)) ?? project);
  },
);

export const DELETE = route(
  { permission: 'project:manage', summary: 'Delete a project and all its data' },
  ({ project }) => deleteProject(project.id),
);
