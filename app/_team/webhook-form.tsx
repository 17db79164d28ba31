'use client';
import { useState, type FormEvent, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Checkbox, Field, FormError, Input } from '@/app/_ui/field';
import { toast } from '@/app/_ui/toast';
import { useAction } from '@/app/_ui/use-action';
import type { Webhook } from '@/lib/team/webhook/settings';
import { teamRoute } from './team-api';

export function WebhookForm({ slug, webhook }: { slug: string; webhook: Webhook | null }): ReactNode {
  const { run, busy, error } = useAction({ inline: true });
  const [url, setUrl] = useState('');
  const route = teamRoute(slug, 'webhook');

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const settings = {
      url: url || undefined,
      blockers: form.has('blockers'),
      regressions: form.has('regressions'),
      stages: form.has('stages'),
    };
    if (!(await run(() => api('PUT', route, settings)))) return;
    setUrl('');
    toast('Saved the webhook');
  }

  async function sendTest(): Promise<void> {
    const result = await api<{ error: string | null }>('POST', `${route}/test`);
    if (result.error) throw new Error(`The test message was not delivered. ${result.error}.`);
    toast('The test message was delivered');
  }

  return (
    <form method="post" onSubmit={submit} className="grid gap-3">
      <Field
        label="Webhook URL"
        hint={
          webhook
            ? `Messages go to ${webhook.host}. Enter a URL only to replace it.`
            : 'It is a secret, and is never shown again.'
        }
      >
        <Input
          type="url"
          autoComplete="off"
          required={!webhook}
          placeholder={webhook ? 'Stored' : 'https://hooks.slack.com/services/…'}
          value={url}
          onChange={(event) => setUrl(event.target.value)}
        />
      </Field>
      <div className="flex flex-wrap gap-x-5">
        <Checkbox name="blockers" label="New blockers" defaultChecked={webhook?.blockers ?? true} />
        <Checkbox name="regressions" label="Timing regressions" defaultChecked={webhook?.regressions ?? true} />
        <Checkbox name="stages" label="Changes of stage" defaultChecked={webhook?.stages ?? true} />
      </div>
      <FormError>{error}</FormError>
      <div className="flex flex-wrap gap-2">
        <Button type="submit" busy={busy}>
          Save webhook
        </Button>
        {webhook && (
          <>
            <Button disabled={busy} onClick={() => run(sendTest)}>
              Send a test
            </Button>
            <Button variant="ghost" disabled={busy} onClick={() => run(() => api('DELETE', route))}>
              Remove webhook
            </Button>
          </>
        )}
      </div>
    </form>
  );
}
