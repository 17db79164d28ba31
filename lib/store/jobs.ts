import { z } from 'zod';
import { database, type Queryable } from './database/client';

export const jobSchema = z.object({
  kind: z.enum(['scan', 'history']),
  state: z.enum(['queued', 'running', 'done', 'failed']),
  phase: z.string().describe('What a running job is doing'),
  done: z.number().int(),
  total: z.number().int().describe('0 when it is not known'),
  error: z.string().nullable().describe('Why the last run failed. It stays until one succeeds'),
  finishedAt: z.iso.datetime().nullable(),
});
export type Job = z.infer<typeof jobSchema>;
export type JobKind = Job['kind'];

export const jobsSchema = z.object({
  scan: jobSchema.nullable(),
  history: jobSchema.nullable(),
  scannedAt: z.iso.datetime().nullable().describe('When the latest scan was stored, by the worker or an upload'),
  reportedAt: z.iso.datetime().nullable().describe('When the latest CI report was stored'),
});
export type Jobs = z.infer<typeof jobsSchema>;

/** A job is null when the project has never had one of that kind. */
export async function projectJobs(projectId: number): Promise<Jobs> {
  const rows = await database().job.findMany({ where: { projectId } });
  const scan = await database().latestScan.findUnique({ where: { projectId }, select: { scannedAt: true } });
  const report = await database().upload.findFirst({ where: { projectId }, orderBy: { id: 'desc' } });
  const jobs = rows.map((row) => jobSchema.parse({ ...row, finishedAt: row.finishedAt?.toISOString() ?? null }));
  return {
    scan: jobs.find(({ kind }) => kind === 'scan') ?? null,
    history: jobs.find(({ kind }) => kind === 'history') ?? null,
    scannedAt: scan?.scannedAt.toISOString() ?? null,
    reportedAt: report?.createdAt.toISOString() ?? null,
  };
}

/** Asks for a job. One that is waiting keeps its place, and one that is running will run once more. */
export async function queueJob(projectId: number, kind: JobKind, db: Queryable = database()): Promise<void> {
  await db.$executeRaw`
    INSERT INTO Job (projectId, kind, state, queuedAt) SELECT id, ${kind}, 'queued', ${new Date()} FROM Project
    WHERE id = ${projectId}
    ON CONFLICT DO UPDATE SET
      again = state = 'running',
      queuedAt = iif(state = 'queued', queuedAt, excluded.queuedAt),
      state = iif(state = 'running', 'running', 'queued')`;
}
