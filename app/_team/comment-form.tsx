'use client';
import { useState, type FormEvent, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { FormError, Textarea } from '@/app/_ui/field';
import { useAction } from '@/app/_ui/use-action';
import { MAX_COMMENT_LENGTH } from '@/lib/team/limits';
import { teamRoute } from './team-api';

export function CommentForm({ slug, name }: { slug: string; name: string }): ReactNode {
  const { run, busy, error } = useAction({ inline: true });
  const [body, setBody] = useState('');

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (busy || body.trim() === '') return;
    if (await run(() => api('POST', teamRoute(slug, 'comments'), { package: name, body }))) setBody('');
  }

  return (
    <form method="post" onSubmit={submit} className="grid gap-2">
      <Textarea
        rows={2}
        aria-label="New comment"
        placeholder="Leave a note for the team"
        maxLength={MAX_COMMENT_LENGTH}
        value={body}
        onChange={(event) => setBody(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && (event.metaKey || event.ctrlKey) && submit(event)}
      />
      <FormError>{error}</FormError>
      <Button type="submit" busy={busy} disabled={body.trim() === ''} className="justify-self-end">
        Comment
      </Button>
    </form>
  );
}
