import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { pingDatabase } from '@/lib/store/health';

export const GET = route(
  {
    permission: 'public',
    summary: 'Answer once the database is ready',
    response: z.object({ status: z.literal('ok') }),
  },
  async () => {
    await pingDatabase();
    return { status: 'ok' as const };
  },
);
