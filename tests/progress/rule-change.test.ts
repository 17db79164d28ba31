// A project that CI feeds, whose CLI is upgraded from release 0.1: its scans have no stage.
import { expect, it, onTestFinished } from 'vitest';
import { historySeries } from '@/lib/store/history/series';
import { projectForecast } from '@/lib/store/progress/forecast';
import { currentStanding } from '@/lib/store/progress/standing';
import { createProject } from '@/lib/store/projects';
import { acceptUpload } from '@/lib/store/scans/accept-upload';
import { deliverWebhooks } from '@/lib/store/team/outbox';
import { saveWebhook } from '@/lib/store/team/webhook';
import { webhookInputSchema } from '@/lib/team/webhook/settings';
import { scanOf } from '../store/scan-documents';
import { useScratchDatabase } from '../support/database';
import { LEAD } from '../team/project';
import { startReceiver } from '../team/receiver';

useScratchDatabase();

const line = (length) => Array.from({ length }, (_, index) => index + 1);
const packages = (pending, rest = 'migrated') =>
  Object.fromEntries(line(30).map((n) => [`p${n}`, n <= pending ? 'pending' : rest]));
const NEW = { stage: 'under-way', nativeSettings: [] };

it('marks the step, and takes it for neither progress nor a step back', async () => {
  const { id } = await createProject({ name: 'App' });
  for (const week of line(8)) {
    const [statuses, rules] = week < 5 ? [packages(30 - week), {}] : [packages(12 - week, 'compatible'), NEW];
    await acceptUpload(id, scanOf(line(week), statuses, { day: 7 * week, ...rules }));
  }
  const { points } = await historySeries(id);
  expect(points.filter(({ rulesChanged }) => rulesChanged).map(({ position }) => position)).toEqual([4]);
  expect(points.some(({ backwards }) => backwards)).toBe(false);
  expect(await projectForecast(id, 4, Date.UTC(2025, 0, 57))).toMatchObject({ kind: 'range', finished: 6, weeks: 6 });
});

it('announces no stage that only the new rules brought', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const { id } = await createProject({ name: 'App' });
  await acceptUpload(id, scanOf([1], packages(0)));
  expect((await currentStanding(id)).stage).toBe('under-way');
  await saveWebhook(id, LEAD, webhookInputSchema.parse({ url: receiver.url }), null);
  for (const [index, stage] of ['ready', 'done'].entries()) {
    await acceptUpload(id, scanOf(line(index + 2), packages(0), { ...NEW, stage }));
    await deliverWebhooks();
  }
  expect(receiver.messages).toEqual([expect.stringContaining('the move to Expo is done')]);
});
