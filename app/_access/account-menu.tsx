import type { ReactNode } from 'react';
import type { Actor } from '@/lib/auth/actor';

export function AccountMenu({ actor }: { actor: Actor }): ReactNode {
  return actor.kind === 'user' ? <span>{actor.name}</span> : null;
}
