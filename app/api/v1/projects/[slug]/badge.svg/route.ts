import { route } from '@/app/api/_lib/route';
import { progressBadge } from '@/lib/progress/badge';
import { currentCounts } from '@/lib/store/progress/current';

export const GET = route(
  { permission: 'badge:read', summary: 'The progress badge, for a README', produces: 'image/svg+xml' },
  async ({ project }) =>
    new Response(progressBadge(await currentCounts(project)), { headers: { 'content-type': 'image/svg+xml' } }),
);
