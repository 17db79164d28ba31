import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { editorOf } from '@/app/_team/editor';
import { addEngineers, listEngineers } from '@/lib/store/team/engineers';
import { engineerInputSchema, engineerSchema } from '@/lib/team/engineer';

const response = z.object({ engineers: z.array(engineerSchema) });

export const GET = route(
  { permission: 'project:read', summary: 'List the engineers', response },
  async ({ project }) => ({
    engineers: await listEngineers(project.id),
  }),
);

export const POST = route(
  {
    permission: 'team:write',
    summary: 'Add engineers',
    body: z.object({ engineers: z.array(engineerInputSchema).min(1) }),
    response,
    status: 201,
  },
  async (input) => ({ engineers: await addEngineers(input.project.id, await editorOf(input), input.body.engineers) }),
);
