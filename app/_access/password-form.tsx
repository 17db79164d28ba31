'use client';
import type { ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Field, Input } from '@/app/_ui/field';
import { toast } from '@/app/_ui/toast';
import { Form } from './form';
import { NewPasswordField } from './new-password-field';

async function change(fields: Record<string, string>, form: HTMLFormElement): Promise<void> {
  await api('PUT', '/api/auth/password', fields);
  form.reset();
  toast('Password changed. Your other sessions have ended.');
}

export function PasswordForm({ email }: { email: string }): ReactNode {
  return (
    <Form place="page" label="Change password" onSubmit={change}>
      {/* Tells a password manager which entry to update. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <Field label="Current password">
        <Input name="currentPassword" type="password" autoComplete="current-password" required />
      </Field>
      <NewPasswordField label="New password" name="newPassword" />
    </Form>
  );
}
