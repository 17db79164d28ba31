'use client';
import type { ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { CodeBlock } from '@/app/_ui/code-block';
import { Field, Input, Select } from '@/app/_ui/field';
import { Notice } from '@/app/_ui/severity';
import { SecretDialog } from './secret-dialog';

function usage(scope: string | undefined, origin: string, slug: string): string {
  if (scope === 'read')
    return `curl -H "Authorization: Bearer $SHIMBOARD_TOKEN" '${origin}/api/v1/projects/${slug}/packages'`;
  return [
    `export SHIMBOARD_URL='${origin}' SHIMBOARD_PROJECT=${slug}`,
    'shimboard scan --upload',
    'shimboard measure --upload -- npx expo export --platform ios --platform android',
  ].join('\n');
}

export function NewToken({ slug, origin }: { slug: string; origin: string }): ReactNode {
  const create = async (fields: Record<string, string>): Promise<ReactNode> => {
    const { token } = await api<{ token: string }>('POST', `/api/v1/projects/${slug}/tokens`, fields);
    return (
      <>
        <Notice severity="warning">Copy the token now. It is not shown again.</Notice>
        <CodeBlock code={token} label="token" />
        <p>Keep it in a secret named SHIMBOARD_TOKEN, then run:</p>
        <CodeBlock code={usage(fields.scope, origin, slug)} label="commands" />
      </>
    );
  };
  return (
    <SecretDialog title="New token" submitLabel="Create token" create={create}>
      <Field label="Name" hint="Where it will be used, so that you know what stops when you revoke it.">
        <Input name="name" required maxLength={80} placeholder="GitHub Actions" autoComplete="off" />
      </Field>
      <Field label="Access">
        <Select name="scope">
          <option value="upload">Upload: adds scans and reports, nothing else</option>
          <option value="read">Read: reads this project, changes nothing</option>
        </Select>
      </Field>
    </SecretDialog>
  );
}
