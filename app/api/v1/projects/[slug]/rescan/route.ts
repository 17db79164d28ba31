import { route } from '@/app/api/_lib/route';
import { ConflictError } from '@/lib/input/refusal';
import { jobsSchema, projectJobs, queueJob } from '@/lib/store/jobs';

export const POST = route(
  { permission: 'scan:request', summary: 'Queue a scan', response: jobsSchema, status: 202 },
  async ({ project }) => {
    if (project.source === 'ci') {
      throw new ConflictError('This project has no repository to scan. Feed it with `shimboard scan --upload`.');
    }
    await queueJob(project.id, 'scan');
    return projectJobs(project.id);
  },
);
