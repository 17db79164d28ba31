import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { STATUSES } from '@/lib/status/status';
import { currentPackages } from '@/lib/store/progress/current';

const response = z.object({
  packages: z.array(z.object({ name: z.string(), status: z.enum([...STATUSES, 'ignored']) })),
});

export const GET = route(
  { permission: 'project:read', summary: "Every package's name and status, after decisions", response },
  async ({ project }) => ({
    packages: (await currentPackages(project.id)).map(({ name, status }) => ({ name, status })),
  }),
);
