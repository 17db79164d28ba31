import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { nativeSettingSchema } from '@/lib/native/settings/schema';
import { HARMS } from '@/lib/status/settings';
import { listNativeJobs } from '@/lib/store/team/native-jobs';
import { planSchema } from '@/lib/team/plan';

const settingSchema = nativeSettingSchema.extend({
  ...planSchema.shape,
  dropped: z.string().optional().describe('Why the config or a decision drops it'),
  assignee: planSchema.shape.assignee.describe("Its own owner, or else its job's"),
});

const jobSchema = planSchema.extend({
  job: z.string(),
  name: z.string().describe('Its name for plans and comments'),
  title: z.string(),
  harm: z.enum(HARMS).nullable().describe('The worst of its open settings'),
  open: z.int(),
});

export const GET = route(
  {
    permission: 'project:read',
    summary: 'List the native settings of the latest scan and their jobs, with decisions and assignees',
    response: z.object({ nativeSettings: z.array(settingSchema), jobs: z.array(jobSchema) }),
  },
  async ({ project }) => {
    const jobs = (await listNativeJobs(project.id)) ?? [];
    return {
      nativeSettings: jobs.flatMap(({ settings, plan: ofJob }) =>
        settings.map(({ plan, ...setting }) =>
          settingSchema.parse({ ...setting, ...plan, assignee: plan.assignee ?? ofJob.assignee }),
        ),
      ),
      jobs: jobs.map((job) => jobSchema.parse({ ...job, ...job.plan })),
    };
  },
);
