import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { requireAccounts } from '@/lib/auth/runtime';
import { providerSchema } from '@/lib/auth/schema';

export const GET = route(
  {
    permission: 'public',
    summary: 'Where GitHub or the OIDC provider sends the browser back',
    params: z.object({ provider: providerSchema }),
    status: 302,
  },
  ({ request, params }) => requireAccounts().finishWithProvider(request, params.provider),
);
