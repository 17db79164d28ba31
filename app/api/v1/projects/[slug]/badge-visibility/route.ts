import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { setBadgePublic } from '@/lib/store/access/badge';

export const PUT = route(
  {
    permission: 'project:manage',
    summary: 'Say whether the badge can be seen without signing in',
    body: z.object({ public: z.boolean() }),
    status: 204,
  },
  ({ project, body }) => setBadgePublic(project.id, body.public),
);
