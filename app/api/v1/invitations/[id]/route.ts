import { route } from '@/app/api/_lib/route';
import { DEAD_LINK } from '@/lib/auth/invitations';
import { rowIdSchema } from '@/lib/auth/schema';
import { NotFoundError } from '@/lib/input/refusal';
import { deleteInvitation } from '@/lib/store/access/invitations';

export const DELETE = route(
  { permission: 'people:manage', summary: 'Withdraw an invitation', params: rowIdSchema, status: 204 },
  async ({ params }) => {
    if (!(await deleteInvitation(params.id))) throw new NotFoundError(DEAD_LINK);
  },
);
