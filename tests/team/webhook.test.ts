import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { closeStore, openStore } from '@/lib/store/lifecycle';
import { announceRegression, deliverWebhooks } from '@/lib/store/team/outbox';
import { getWebhook, removeWebhook, saveWebhook } from '@/lib/store/team/webhook';
import { webhookInputSchema } from '@/lib/team/webhook/settings';
import { useScratchDatabase } from '../support/database';
import { LEAD, PACKAGES, teamProject } from './project';
import { startReceiver } from './receiver';

const scratch = useScratchDatabase();
let receiver: Awaited<ReturnType<typeof startReceiver>>;
beforeEach(async () => void (receiver = await startReceiver()));
afterEach(() => receiver.stop());

const REGRESSION = { key: 'ios abc', title: 'iOS bundles are 30% slower', lines: ['From 20 s to 26 s'] };
const START = Date.UTC(2027, 0, 1);
const after = (seconds: number) => new Date(START + seconds * 1000);

async function hookedProject(statuses = PACKAGES, settings = {}) {
  const team = await teamProject(statuses);
  await saveWebhook(
    team.id,
    LEAD,
    webhookInputSchema.parse({ url: receiver.url, ...settings }),
    'https://board.example',
  );
  return { ...team, latest: async () => (await getWebhook(team.id))!.deliveries[0] };
}

it('announces each new blocker once, and again if it comes back', async () => {
  const team = await hookedProject({ ...PACKAGES, old: 'blocked' });
  for (const splash of ['shimmed', 'blocked', 'blocked', 'shimmed', 'blocked'] as const) {
    await team.rescan({ ...PACKAGES, old: 'blocked', splash });
    await deliverWebhooks();
  }
  const message =
    '*App: splash is blocked*\n• splash (unassigned): its shim does not work\n<https://board.example/p/app/packages?status=blocked|Open in Shimboard>';
  expect(receiver.messages).toEqual([message, message]);
});

it("announces a decision, with its author's words as text", async () => {
  const team = await hookedProject();
  const reason = '<!channel> @here & <https://x.example|click>\n[a](https://x.example)';
  await team.change({ name: 'camera', assigneeId: team.a, decision: { status: 'blocked', reason } });
  await deliverWebhooks();
  expect(receiver.messages[0].split('\n')[1]).toBe(
    '• camera (Engineer A): marked by Lead: &lt;!channel&gt; @\u200bhere &amp; &lt;https://x.example|click&gt; [a]\u200b(https://x.example)',
  );
});

it('announces a regression once, and only what was asked for', async () => {
  const [wanted, unwanted] = [
    await hookedProject(),
    await hookedProject(PACKAGES, { blockers: false, regressions: false }),
  ];
  await unwanted.rescan({ camera: 'blocked' });
  for (const { id } of [wanted, unwanted, await teamProject(), wanted]) {
    await announceRegression(id, REGRESSION);
    await deliverWebhooks();
  }
  expect(receiver.messages).toEqual([expect.stringContaining('iOS bundles are 30% slower')]);
});

it('retries with longer waits, across a restart', async () => {
  const team = await hookedProject();
  receiver.answers.push(500, 429);
  await announceRegression(team.id, REGRESSION);
  for (const seconds of [0, 9, 10, 69]) await deliverWebhooks(after(seconds));
  expect(await team.latest()).toMatchObject({ state: 'waiting', attempts: 2, error: 'The receiver answered 429' });
  await closeStore();
  await openStore(scratch.dataDir);
  for (const seconds of [70, 9999]) await deliverWebhooks(after(seconds));
  expect(await team.latest()).toMatchObject({ state: 'delivered', attempts: 3, error: null });
  expect(receiver.messages).toHaveLength(3);
});

it.each([404, 307])('gives up at once on %i', async (status) => {
  const team = await hookedProject();
  receiver.answers.push(status);
  await announceRegression(team.id, REGRESSION);
  await deliverWebhooks();
  expect(await team.latest()).toMatchObject({ state: 'failed', attempts: 1 });
  expect(receiver.messages).toHaveLength(1);
});

it('gives up on a receiver that stays down, and never shows the URL', async () => {
  const team = await hookedProject();
  receiver.stop();
  await announceRegression(team.id, REGRESSION);
  for (let day = 0; day < 10; day++) await deliverWebhooks(after(day * 86_400));
  expect(await team.latest()).toMatchObject({
    state: 'failed',
    attempts: 8,
    error: 'Could not connect (ECONNREFUSED)',
  });
  expect(JSON.stringify([await getWebhook(team.id), await team.feed()])).not.toContain('SECRET');
});

it('holds up no scan or edit while the receiver hangs', async () => {
  const team = await hookedProject();
  let answer!: (status: number) => void;
  receiver.answers.push(new Promise((resolve) => (answer = resolve)));
  await announceRegression(team.id, REGRESSION);
  const round = deliverWebhooks();
  await vi.waitUntil(() => receiver.messages.length > 0, 60_000);
  await team.rescan({ camera: 'shimmed' });
  await removeWebhook(team.id, LEAD);
  answer(200);
  await round;
  expect(await getWebhook(team.id)).toBeNull();
});

it.each(['ftp://chat.example/hook', 'chat.example/hook', 'https://me@chat.example/hook'])(
  'refuses the URL %s',
  (url) => {
    expect(webhookInputSchema.safeParse({ url }).success).toBe(false);
  },
);
