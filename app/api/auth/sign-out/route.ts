import { route } from '@/app/api/_lib/route';
import { requireAccounts } from '@/lib/auth/runtime';

export const POST = route(
  { permission: 'public', summary: 'End this session', status: 204 },
  async ({ request }) => new Response(null, { status: 204, headers: await requireAccounts().signOut(request.headers) }),
);
