'use client';
import type { ReactNode } from 'react';
import { Form } from '@/app/_access/form';
import { reloadAt } from '@/app/_access/reload-at';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { Dialog } from '@/app/_ui/dialog';
import { Field, Input } from '@/app/_ui/field';

export function DeleteProject({ slug, name }: { slug: string; name: string }): ReactNode {
  const remove = async ({ typed }: Record<string, string>): Promise<void> => {
    if (typed?.trim() !== slug) throw new Error(`Type ${slug} to delete the project.`);
    await api('DELETE', `/api/v1/projects/${slug}`);
    await reloadAt('/');
  };
  return (
    <Card
      id="delete"
      title="Delete this project"
      description="Its assignments, decisions, comments, builds and tokens go with it. The repository is not touched."
    >
      <Dialog
        title={`Delete ${name}?`}
        description="Assignments and decisions cannot be rebuilt from git. Export them first if you may want them."
        trigger={<Button variant="danger">Delete project</Button>}
      >
        <Form place="dialog" danger label="Delete for good" onSubmit={remove}>
          <Field label={`Type ${slug} to confirm`}>
            <Input name="typed" required autoComplete="off" spellCheck={false} />
          </Field>
        </Form>
      </Dialog>
    </Card>
  );
}
