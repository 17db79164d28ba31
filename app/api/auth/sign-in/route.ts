import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { requireAccounts } from '@/lib/auth/runtime';
import { emailSchema, passwordSchema } from '@/lib/auth/schema';

export const POST = route(
  {
    permission: 'public',
    summary: 'Sign in with an email and a password',
    body: z.object({ email: emailSchema, password: passwordSchema }),
    status: 204,
  },
  async ({ request, body }) =>
    new Response(null, { status: 204, headers: await requireAccounts().signIn(request.headers, body) }),
);
