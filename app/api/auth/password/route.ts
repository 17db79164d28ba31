import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { requireAccounts } from '@/lib/auth/runtime';
import { newPasswordSchema, passwordSchema } from '@/lib/auth/schema';

export const PUT = route(
  {
    permission: 'account:manage',
    summary: 'Change your password, and end your other sessions',
    body: z.object({ currentPassword: passwordSchema, newPassword: newPasswordSchema }),
    status: 204,
  },
  async ({ actor, request, body }) => {
    const cookies = await requireAccounts().changePassword(request.headers, actor.email!, body);
    return new Response(null, { status: 204, headers: cookies });
  },
);
