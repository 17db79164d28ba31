'use client';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { meCookie } from '@/app/_team/me-cookie';
import { useTeam } from '@/app/_team/team-provider';
import { Select } from '@/app/_ui/field';

export function MeSelect({ name }: { name: string }): ReactNode {
  const { slug, engineers } = useTeam();
  const router = useRouter();
  return (
    <Select
      key={name}
      aria-label="I am"
      className="max-w-52"
      defaultValue={name}
      onChange={({ target }) => {
        document.cookie = meCookie(slug, target.value);
        router.refresh();
      }}
    >
      <option value="">I am…</option>
      {engineers.map((engineer) => (
        <option key={engineer.id} value={engineer.name}>
          {engineer.name}
        </option>
      ))}
    </Select>
  );
}
