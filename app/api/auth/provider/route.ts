import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { returnPath } from '@/lib/auth/return-path';
import { requireAccounts } from '@/lib/auth/runtime';
import { providerSchema } from '@/lib/auth/schema';

export const POST = route(
  {
    permission: 'public',
    summary: 'Start signing in with GitHub or OIDC',
    body: z.object({ provider: providerSchema, next: z.string().max(2000).optional() }),
    response: z.object({ url: z.string().describe('Where to send the browser') }),
  },
  async ({ request, body: { provider, next } }) => {
    const { url, cookies } = await requireAccounts().startWithProvider(request.headers, provider, returnPath(next));
    return Response.json({ url }, { headers: cookies });
  },
);
