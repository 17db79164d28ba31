import { InputError } from '@/lib/input/input-error';
import { NotFoundError } from '@/lib/input/refusal';
import { database } from '@/lib/store/database/client';
import { currentStanding } from '@/lib/store/progress/standing';
import type { Editor } from '@/lib/team/engineer';
import { messageText } from '@/lib/team/webhook/message';
import { postMessage } from '@/lib/team/webhook/post';
import type { Webhook, WebhookInput } from '@/lib/team/webhook/settings';
import { editing, record } from './edit';
import { listWork } from './work';

const DELIVERIES_SHOWN = 10;

/** The settings and the latest deliveries, without the URL. */
export async function getWebhook(projectId: number): Promise<Webhook | null> {
  const row = await database().webhook.findUnique({
    where: { projectId },
    include: { deliveries: { orderBy: { id: 'desc' }, take: DELIVERIES_SHOWN } },
  });
  if (!row) return null;
  return {
    // Some receivers keep the secret in the first label of the host name.
    host: new URL(row.url).host.replace(/^[^.]{12,}(?=\..*\.)/, '…'),
    blockers: row.blockers,
    regressions: row.regressions,
    stages: row.stages,
    deliveries: row.deliveries.map(({ id, title, createdAt, deliveredAt, nextAttemptAt, attempts, error }) => ({
      id,
      title,
      at: createdAt.toISOString(),
      attempts,
      error,
      state: deliveredAt ? 'delivered' : nextAttemptAt ? 'waiting' : 'failed',
    })),
  };
}

/** @param origin Where the admin reached the dashboard, for links in messages. */
export async function saveWebhook(
  projectId: number,
  editor: Editor,
  input: WebhookInput,
  origin: string | null,
): Promise<void> {
  // What is blocked today is not news.
  const blocked = (await listWork(projectId)).filter((item) => item.status === 'blocked').map((item) => item.name);
  const standing = await currentStanding(projectId);
  return editing(projectId, editor, async (edit) => {
    const { db } = edit;
    const stored = await db.webhook.findUnique({ where: { projectId } });
    const url = input.url ?? stored?.url;
    if (!url) throw new InputError('The webhook needs a URL.');
    const data = { ...input, url, origin: origin ?? stored?.origin };
    await db.webhook.upsert({
      where: { projectId },
      update: data,
      create: {
        ...data,
        projectId,
        blocked: JSON.stringify(blocked),
        stage: standing && !standing.oldRules ? standing.stage : null,
      },
    });
    await record(edit, [{ kind: 'webhook', summary: stored ? 'changed the webhook' : 'set up the webhook' }]);
  });
}

export function removeWebhook(projectId: number, editor: Editor): Promise<void> {
  return editing(projectId, editor, async (edit) => {
    const { count } = await edit.db.webhook.deleteMany({ where: { projectId } });
    if (count > 0) await record(edit, [{ kind: 'webhook', summary: 'removed the webhook' }]);
  });
}

/** Posts a message at once, outside the outbox, and gives the cause if it fails. */
export async function testWebhook(project: { id: number; name: string }, editor: Editor): Promise<string | null> {
  const row = await database().webhook.findUnique({ where: { projectId: project.id } });
  if (!row) throw new NotFoundError('This project has no webhook.');
  const test = { title: 'the webhook works', lines: [`${editor.name} sent this test.`] };
  return (await postMessage(row.url, messageText(test, project.name, null)))?.error ?? null;
}
