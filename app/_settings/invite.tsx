'use client';
import type { ReactNode } from 'react';
import { ROLE_WORDS } from '@/app/_access/role-words';
import { api } from '@/app/_ui/api';
import { CodeBlock } from '@/app/_ui/code-block';
import { Field, Input, Select } from '@/app/_ui/field';
import { ROLES } from '@/lib/access/roles';
import { SecretDialog } from './secret-dialog';

async function create(fields: Record<string, string>): Promise<ReactNode> {
  const { link } = await api<{ link: string }>('POST', '/api/v1/invitations', fields);
  return (
    <>
      <p className="wrap-anywhere">
        Send this link to <strong>{fields.email}</strong> yourself: Shimboard sends no email. It works once, for seven
        days, and is not shown again.
      </p>
      <CodeBlock code={link} label="link" />
    </>
  );
}

const ROLE_HINT = ROLES.map(
  (role) => `${ROLE_WORDS[role].label}: ${role === 'viewer' ? '' : 'also '}${ROLE_WORDS[role].may}.`,
).join(' ');

export function Invite(): ReactNode {
  return (
    <SecretDialog title="Invite" submitLabel="Create link" create={create}>
      <Field label="Email">
        <Input name="email" type="email" required autoComplete="off" />
      </Field>
      <Field label="Role" hint={ROLE_HINT}>
        <Select name="role" defaultValue="member">
          {ROLES.map((role) => (
            <option key={role} value={role}>
              {ROLE_WORDS[role].label}
            </option>
          ))}
        </Select>
      </Field>
    </SecretDialog>
  );
}
