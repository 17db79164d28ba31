import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { storedSchema, warnedSchema, type Warned } from '@/lib/reports/api-schema';
import { labelBuild } from '@/lib/reports/labels';
import { MAX_REPORT_BYTES } from '@/lib/reports/limits';
import { readReportStream } from '@/lib/reports/read-report';
import { labelsSchema, reportSchema } from '@/lib/reports/schema';
import { storeBuilds } from '@/lib/store/reports/uploads';

export const POST = route(
  {
    permission: 'report:upload',
    summary: 'Store the builds in a report, log or CSV. 201, or 200 when all were already stored',
    query: labelsSchema.extend({
      name: z.string().max(200).optional().describe('Names the upload in the list of uploads'),
      dryRun: z.stringbool().optional().describe('Answer with the builds that were understood, and store nothing'),
    }),
    body: 'stream',
    maxBytes: MAX_REPORT_BYTES,
    response: z.union([storedSchema.extend(warnedSchema.shape), reportSchema.extend(warnedSchema.shape)]),
    status: 201,
  },
  async ({ project, query: { name, dryRun, ...labels }, body }) => {
    const warned: Warned = {};
    const read = await readReportStream(body, (warning) => (warned.warnings ??= []).push(warning));
    const builds = read.map((build) => labelBuild(build, labels));
    if (dryRun) return Response.json({ formatVersion: 1, builds, ...warned });
    const stored = { ...(await storeBuilds(project.id, builds, { name })), ...warned };
    return stored.uploadId === null ? Response.json(stored) : stored;
  },
);
