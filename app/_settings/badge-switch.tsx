'use client';
import { startTransition, useOptimistic, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Checkbox } from '@/app/_ui/field';
import { useAction } from '@/app/_ui/use-action';

export function BadgeSwitch({ slug, isPublic }: { slug: string; isPublic: boolean }): ReactNode {
  const { run } = useAction();
  const [shown, show] = useOptimistic(isPublic);
  const change = (checked: boolean): void =>
    startTransition(async () => {
      show(checked);
      await run(() => api('PUT', `/api/v1/projects/${slug}/badge-visibility`, { public: checked }));
    });
  return (
    <Checkbox
      label="Anyone can see the badge, without signing in"
      checked={shown}
      onChange={(event) => change(event.target.checked)}
    />
  );
}
