import { randomUUID } from 'node:crypto';
import { database, type Queryable } from '@/lib/store/database/client';
import type { Webhook } from '@/lib/store/generated/client';
import { currentStanding } from '@/lib/store/progress/standing';
import { describeBlockers } from '@/lib/team/webhook/blockers';
import { messageText, type Announcement } from '@/lib/team/webhook/message';
import { nextAttempt, postMessage } from '@/lib/team/webhook/post';
import { describeStage } from '@/lib/team/webhook/stage';
import { listWork } from './work';

/** Queues a message for the worker. It does nothing without a webhook, or for a key that was announced before. */
export async function announceRegression(projectId: number, announcement: Announcement): Promise<void> {
  const where = { projectId, regressions: true };
  if ((await database().webhook.count({ where })) === 0) return;
  await database().$transaction(async (db) => {
    const webhook = await db.webhook.findUnique({ where });
    if (webhook) await enqueue(db, webhook, announcement, 'builds');
  });
}

/** The worker's round: notices new blockers and stages, then sends what is due. A message is delivered at least once. */
export async function deliverWebhooks(now = new Date()): Promise<void> {
  const webhooks = await database().webhook.findMany();
  for (const webhook of webhooks) {
    await noticeBlockers(webhook);
    await noticeStage(webhook);
  }
  // Side by side, so that a receiver that hangs delays no other project's messages.
  await Promise.all(webhooks.map((webhook) => sendDue(webhook, now)));
}

async function enqueue(db: Queryable, webhook: Webhook, announcement: Announcement, page: string): Promise<void> {
  const { name, slug } = await db.project.findUniqueOrThrow({ where: { id: webhook.projectId } });
  const text = messageText(announcement, name, webhook.origin && `${webhook.origin}/p/${slug}/${page}`);
  const identity = { webhookId: webhook.id, key: announcement.key };
  await db.webhookDelivery.upsert({
    where: { webhookId_key: identity },
    create: { ...identity, title: announcement.title, text, nextAttemptAt: new Date(0) },
    update: {},
  });
}

/** Comparing states, not hearing of events, covers scans, uploads, decisions and imports alike, and survives a kill. */
async function noticeBlockers({ id, projectId, blocked: known }: Webhook): Promise<void> {
  const items = (await listWork(projectId)).filter((item) => item.status === 'blocked');
  const blocked = JSON.stringify(items.map((item) => item.name));
  if (blocked === known) return;
  await database().$transaction(async (db) => {
    const webhook = await db.webhook.findUnique({ where: { id, blocked: known } });
    if (!webhook) return;
    await db.webhook.update({ where: { id }, data: { blocked } });
    const earlier = new Set(JSON.parse(known) as string[]);
    const fresh = items.filter((item) => !earlier.has(item.name));
    if (!webhook.blockers || fresh.length === 0) return;
    await enqueue(db, webhook, { key: randomUUID(), ...describeBlockers(fresh) }, 'packages?status=blocked');
  });
}

async function noticeStage({ id, projectId, stage: known }: Webhook): Promise<void> {
  const standing = await currentStanding(projectId);
  const stage = standing && !standing.oldRules ? standing.stage : null;
  if (stage === known) return;
  await database().$transaction(async (db) => {
    const webhook = await db.webhook.findUnique({ where: { id, stage: known } });
    if (!webhook) return;
    await db.webhook.update({ where: { id }, data: { stage } });
    if (!webhook.stages || !standing || known === null || stage === null) return;
    await enqueue(db, webhook, { key: randomUUID(), ...describeStage(stage, standing.counts, standing.settings) }, '');
  });
}

async function sendDue(webhook: Webhook, now: Date): Promise<void> {
  const { webhookDelivery } = database();
  const where = { webhookId: webhook.id, nextAttemptAt: { lte: now } };
  for (const { id, text, attempts } of await webhookDelivery.findMany({ where, orderBy: { id: 'asc' }, take: 10 })) {
    const failure = await postMessage(webhook.url, text);
    const outcome = failure
      ? { error: failure.error, nextAttemptAt: nextAttempt(failure, attempts + 1, now) }
      : { error: null, nextAttemptAt: null, deliveredAt: now };
    // The webhook may have been removed, and its outbox with it, while the request was under way.
    await webhookDelivery.updateMany({ where: { id }, data: { attempts: attempts + 1, ...outcome } });
    if (failure) return;
  }
}
