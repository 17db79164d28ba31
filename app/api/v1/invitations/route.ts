import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { invite } from '@/lib/auth/invitations';
import { publicOrigin } from '@/lib/auth/public-origin';
import { requireAccounts } from '@/lib/auth/runtime';
import { roleSchema } from '@/lib/access/schema';
import { emailSchema } from '@/lib/auth/schema';

export const POST = route(
  {
    permission: 'people:manage',
    summary: 'Make an invitation link, shown once',
    body: z.object({ email: emailSchema, role: roleSchema }),
    response: z.object({ id: z.int(), link: z.string() }),
    status: 201,
  },
  ({ actor, request, body }) => {
    requireAccounts();
    return invite(publicOrigin(request.headers), { ...body, invitedBy: actor.email });
  },
);
