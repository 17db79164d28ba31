import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { requireAccounts } from '@/lib/auth/runtime';
import { emailSchema, nameSchema, newPasswordSchema } from '@/lib/auth/schema';

export const POST = route(
  {
    permission: 'public',
    summary: 'Create an account from a set-up or invitation link, and sign in',
    body: z.object({
      code: z.string().max(200).describe("The link's code"),
      name: nameSchema,
      email: emailSchema.optional().describe('For the first admin. An invitation names its own'),
      password: newPasswordSchema,
    }),
    status: 201,
  },
  async ({ request, body }) =>
    new Response(null, { status: 201, headers: await requireAccounts().join(request.headers, body) }),
);
