import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { Time } from '@/app/_ui/time';
import { counted } from '@/lib/input/wording';
import { getWebhook } from '@/lib/store/team/webhook';
import { WebhookForm } from './webhook-form';

const STATES = {
  waiting: <Badge tone="warning">Waiting</Badge>,
  delivered: <Badge tone="success">Delivered</Badge>,
  failed: <Badge tone="danger">Failed</Badge>,
};

export async function WebhookSettings({ project }: { project: { id: number; slug: string } }): Promise<ReactNode> {
  const webhook = await getWebhook(project.id);
  return (
    <Card
      id="webhook"
      title="Webhook"
      description="Posts new blockers and bundle time regressions to Slack, or to anything that takes Slack's incoming webhooks."
    >
      <WebhookForm key={webhook?.host} slug={project.slug} webhook={webhook} />
      {webhook && webhook.deliveries.length > 0 && (
        <ul aria-label="Latest messages" className="mt-4 grid gap-2 border-t pt-4">
          {webhook.deliveries.map(({ id, state, title, at, error, attempts }) => (
            <li key={id} className="flex items-start gap-2">
              {STATES[state]}
              <span className="min-w-0 flex-1 wrap-anywhere">
                {title}
                {error && (
                  <span className="block text-xs text-muted">
                    {error} ({counted(attempts, 'attempt')})
                  </span>
                )}
              </span>
              <Time date={at} relative className="text-xs leading-5 text-muted" />
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
