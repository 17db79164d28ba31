'use client';
import type { ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Field, Input } from '@/app/_ui/field';
import { Form } from './form';
import { reloadAt } from './reload-at';

export function SignInForm({ next }: { next: string }): ReactNode {
  return (
    <Form
      place="page"
      label="Sign in"
      onSubmit={(fields) => api('POST', '/api/auth/sign-in', fields).then(() => reloadAt(next))}
    >
      <Field label="Email">
        <Input name="email" type="email" autoComplete="username" required autoFocus />
      </Field>
      <Field label="Password">
        <Input name="password" type="password" autoComplete="current-password" required />
      </Field>
    </Form>
  );
}
