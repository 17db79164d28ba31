import type { ReactNode } from 'react';
import { Card } from '@/app/_ui/card';
import { CodeBlock } from '@/app/_ui/code-block';
import { projectPath } from '@/app/_ui/paths';
import { BadgeSwitch } from './badge-switch';

interface BadgeCardProps {
  project: { slug: string; publicBadge: boolean };
  origin: string;
  canManage: boolean;
}

export function BadgeCard({ project: { slug, publicBadge }, origin, canManage }: BadgeCardProps): ReactNode {
  const image = `/api/v1/projects/${slug}/badge.svg`;
  return (
    <Card
      id="badge"
      title="Badge"
      description="Progress for a README, where it loads only if it is public."
      actions={<img src={image} alt="This project's badge" height={20} />}
    >
      <div className="grid gap-3">
        <CodeBlock code={`[![Expo migration](${origin}${image})](${origin}${projectPath(slug)})`} label="Markdown" />
        {canManage ? (
          <BadgeSwitch slug={slug} isPublic={publicBadge} />
        ) : (
          <p className="text-muted">
            {publicBadge ? 'The badge is public.' : 'The badge is private. An admin can make it public.'}
          </p>
        )}
      </div>
    </Card>
  );
}
