'use client';
import { KeyRound, LogOut, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Avatar } from '@/app/_ui/avatar';
import { Menu, MenuItem, MenuLabel, MenuSeparator } from '@/app/_ui/menu';
import { useAction } from '@/app/_ui/use-action';
import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { reloadAt } from './reload-at';
import { ROLE_WORDS } from './role-words';

const signOut = (): Promise<never> => api('POST', '/api/auth/sign-out').then(() => reloadAt('/sign-in'));

export function AccountMenu({ actor }: { actor: Actor }): ReactNode {
  const { run } = useAction();
  if (actor.kind !== 'user') return null;
  return (
    <Menu
      trigger={
        <button
          type="button"
          aria-label={`Account: ${actor.name}`}
          className="flex h-8 min-w-0 items-center gap-2 rounded-md px-1.5 hover:bg-hover"
        >
          <Avatar name={actor.name} />
          <span className="truncate">{actor.name}</span>
        </button>
      }
    >
      <MenuLabel>
        <span className="wrap-anywhere">{actor.email}</span> · {ROLE_WORDS[actor.role].label}
      </MenuLabel>
      <MenuItem icon={KeyRound} href="/account">
        Change password
      </MenuItem>
      {can(actor, 'people:manage') && (
        <MenuItem icon={Users} href="/people">
          People
        </MenuItem>
      )}
      <MenuSeparator />
      <MenuItem icon={LogOut} onSelect={() => run(signOut)}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
