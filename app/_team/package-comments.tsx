import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import type { Actor } from '@/lib/auth/actor';
import { listComments } from '@/lib/store/team/comments';
import { CommentForm } from './comment-form';
import { CommentList } from './comment-list';
import { asEditor } from './editor';

interface PackageCommentsProps {
  project: { id: number; slug: string };
  name: string;
  actor: Actor;
  canEdit: boolean;
}

export async function PackageComments({ project, name, actor, canEdit }: PackageCommentsProps): Promise<ReactNode> {
  const latest = await listComments(project.id, asEditor(actor), name);
  if (latest.comments.length === 0 && !canEdit) return null;
  return (
    <Card id="comments" title="Comments">
      <div className="grid gap-4">
        {/* Earlier pages join on at the first comment, so they are dropped when that one changes. */}
        <CommentList key={latest.comments[0]?.id} slug={project.slug} name={name} latest={latest} canEdit={canEdit} />
        {canEdit && <CommentForm slug={project.slug} name={name} />}
      </div>
    </Card>
  );
}
