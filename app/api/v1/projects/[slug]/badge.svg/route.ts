import { route } from '@/app/api/_lib/route';
import { progressBadge } from '@/lib/progress/badge';
import { currentStanding } from '@/lib/store/progress/standing';

export const GET = route(
  { permission: 'badge:read', summary: 'The progress badge, for a README', produces: 'image/svg+xml' },
  async ({ project }) =>
    new Response(progressBadge(await currentStanding(project.id)), { headers: { 'content-type': 'image/svg+xml' } }),
);
