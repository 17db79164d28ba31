import { route } from '@/app/api/_lib/route';
import { jobsSchema, projectJobs } from '@/lib/store/jobs';

export const GET = route(
  { permission: 'project:read', summary: 'Follow the scan and the history backfill', response: jobsSchema },
  ({ project }) => projectJobs(project.id),
);
