'use client';
import type { ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Field, Input } from '@/app/_ui/field';
import { Form } from './form';
import { NewPasswordField } from './new-password-field';
import { reloadAt } from './reload-at';

/** `email` is the invited address, or null for the first admin, who gives their own. */
export function JoinForm({ code, email }: { code: string; email: string | null }): ReactNode {
  return (
    <Form
      place="page"
      label="Create account"
      onSubmit={(fields) => api('POST', '/api/auth/join', { ...fields, code }).then(() => reloadAt('/'))}
    >
      <Field label="Name">
        <Input name="name" autoComplete="name" required maxLength={80} autoFocus />
      </Field>
      <Field label="Email">
        <Input
          name="email"
          type="email"
          autoComplete="username"
          required
          defaultValue={email ?? ''}
          readOnly={email !== null}
          className="read-only:bg-subtle"
        />
      </Field>
      <NewPasswordField label="Password" name="password" />
    </Form>
  );
}
