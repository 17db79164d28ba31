import { route } from '@/app/api/_lib/route';
import { rowIdSchema } from '@/lib/auth/schema';
import { NotFoundError } from '@/lib/input/refusal';
import { deleteToken } from '@/lib/store/access/tokens';

export const DELETE = route(
  { permission: 'token:manage', summary: 'Revoke an API token', params: rowIdSchema, status: 204 },
  async ({ project, params }) => {
    if (!(await deleteToken(project.id, params.id))) throw new NotFoundError('This project has no such token.');
  },
);
