'use client';
import { Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Avatar } from '@/app/_ui/avatar';
import { Badge } from '@/app/_ui/badge';
import { Button } from '@/app/_ui/button';
import { Dialog, DialogActions } from '@/app/_ui/dialog';
import { Time } from '@/app/_ui/time';
import { useAction } from '@/app/_ui/use-action';
import type { Comment } from '@/lib/team/comment';
import { teamRoute } from './team-api';

interface Page {
  comments: Comment[];
  more: boolean;
}

export function CommentList({
  slug,
  name,
  latest,
  canEdit,
}: {
  slug: string;
  name: string;
  latest: Page;
  canEdit: boolean;
}): ReactNode {
  const { run, busy } = useAction();
  const [earlier, setEarlier] = useState<Page>({ comments: [], more: latest.more });
  const comments = [...earlier.comments, ...latest.comments];

  async function showEarlier(): Promise<void> {
    const page = await api<Page>(
      'GET',
      teamRoute(slug, `comments?package=${encodeURIComponent(name)}&before=${comments[0]!.id}`),
    );
    setEarlier({ comments: [...page.comments, ...earlier.comments], more: page.more });
  }

  async function remove(id: number): Promise<void> {
    await api('DELETE', teamRoute(slug, `comments/${id}`));
    setEarlier({ ...earlier, comments: earlier.comments.filter((comment) => comment.id !== id) });
  }

  if (comments.length === 0) return null;
  return (
    <div className="grid gap-3">
      {earlier.more && (
        <Button size="sm" busy={busy} className="justify-self-start" onClick={() => run(showEarlier)}>
          Show earlier comments
        </Button>
      )}
      {comments.map(({ id, author, at, body, imported, removable }) => (
        <article key={id} className="min-w-0">
          <div className="flex min-h-7 items-center gap-2">
            <Avatar name={author} />
            <span className="truncate font-medium">{author}</span>
            <Time date={at} relative className="shrink-0 text-xs text-muted" />
            {imported && <Badge>Imported</Badge>}
            {canEdit && removable && (
              <Dialog
                title="Delete this comment?"
                description="It cannot be brought back."
                trigger={
                  <Button
                    size="icon"
                    variant="ghost"
                    icon={Trash2}
                    aria-label={`Delete comment by ${author}`}
                    className="ml-auto"
                  />
                }
              >
                <DialogActions>
                  <Button variant="danger" busy={busy} onClick={() => run(() => remove(id))}>
                    Delete
                  </Button>
                </DialogActions>
              </Dialog>
            )}
          </div>
          <p className="pl-7 wrap-anywhere whitespace-pre-wrap">{body}</p>
        </article>
      ))}
    </div>
  );
}
