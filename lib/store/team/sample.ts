import { database } from '@/lib/store/database/client';
import type { Editor } from '@/lib/team/engineer';
import type { PlanChange } from '@/lib/team/plan';
import { isOpen, today } from '@/lib/team/work';
import { changePlans } from './change-plans';
import { addComment } from './comments';
import { addEngineers } from './engineers';
import { listNativeJobs } from './native-jobs';
import { listAuthors } from './suggestions';
import { listPackageWork } from './work';

const SAMPLE_LEAD: Editor = { id: null, name: 'Sample lead', admin: true };
const WEEK = 7 * 86_400_000;

/** Gives the sample project a team at work, and leaves some packages to be assigned. */
export async function seedSampleTeam(projectId: number): Promise<void> {
  if ((await database().engineer.count({ where: { projectId } })) > 0) return;
  const authors = await listAuthors(projectId);
  const people = ['A', 'B', 'C'].map((letter) => {
    const name = `Sample engineer ${letter}`;
    return { name, email: authors.find((author) => author.name === name)?.email ?? null, handle: null };
  });
  const engineers = await addEngineers(projectId, SAMPLE_LEAD, people);
  const work = (await listPackageWork(projectId)).filter((item) => item.status !== 'compatible' && item.version === 0);
  const [waiting, awaited] = work.filter((item) => item.status === 'pending');
  const started = work.filter((item) => isOpen(item) && item !== waiting && item !== awaited).slice(0, -2);
  const taken = [...started, ...work.filter((item) => !isOpen(item))];

  for (const [position, { id }] of engineers.entries()) {
    const own = taken.filter((_, index) => index % engineers.length === position);
    await changePlans(
      projectId,
      SAMPLE_LEAD,
      own.map(({ name }) => ({ name, version: 0, assigneeId: id })),
    );
  }
  const dated = started.slice(0, 3);
  const dueIn = (weeks: number): string => today(new Date(Date.now() + weeks * WEEK));
  await changePlans(
    projectId,
    SAMPLE_LEAD,
    dated.map(({ name }, index) => ({ name, version: 0, dueDate: dueIn(index + 1) })),
  );

  const [job] = (await listNativeJobs(projectId)) ?? [];
  if (job) await changePlans(projectId, SAMPLE_LEAD, [{ name: job.name, version: 0, assigneeId: engineers[1]?.id }]);

  if (!waiting || !awaited) return;
  const reason = 'A sample decision: both are used on the same screens, so they move together.';
  const blocked: PlanChange = {
    name: waiting.name,
    version: 0,
    assigneeId: engineers[0]!.id,
    decision: { status: 'blocked', reason, waitsFor: awaited.name },
  };
  await changePlans(projectId, SAMPLE_LEAD, [blocked]);
  await addComment(
    projectId,
    SAMPLE_LEAD,
    waiting.name,
    `A sample comment: pick this up once ${awaited.name} is shimmed.`,
  );
}
