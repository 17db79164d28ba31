import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { tokenSchema } from '@/lib/access/schema';
import { nameSchema } from '@/lib/auth/schema';
import { issueToken } from '@/lib/auth/tokens';
import { listTokens } from '@/lib/store/access/tokens';

export const GET = route(
  { permission: 'token:manage', summary: 'List API tokens', response: z.object({ tokens: z.array(tokenSchema) }) },
  async ({ project }) => ({ tokens: await listTokens(project.id) }),
);

export const POST = route(
  {
    permission: 'token:manage',
    summary: 'Create an API token, shown once',
    body: z.object({ name: nameSchema, scope: tokenSchema.shape.scope }),
    response: z.object({ id: z.int(), token: z.string() }),
    status: 201,
  },
  ({ actor, project, body }) => issueToken({ ...body, projectId: project.id, createdBy: actor.name }),
);
