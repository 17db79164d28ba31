import Form from 'next/form';
import type { ReactNode } from 'react';
import { Button } from '@/app/_ui/button';
import { Field, Input } from '@/app/_ui/field';
import { formatDate } from '@/app/_ui/format';
import { projectPath } from '@/app/_ui/paths';
import { listStatusChanges } from '@/lib/store/history/changes';
import type { Project } from '@/lib/store/projects';

const SUGGESTED_CHANGES = 60;

export function shownCommit(commit: string): string {
  return commit.slice(0, 10);
}

export async function CompareForm({
  project,
  from,
  to,
}: {
  project: Project;
  from: string;
  to: string;
}): Promise<ReactNode> {
  const changes = await listStatusChanges(project.id, { limit: SUGGESTED_CHANGES });
  const commits = new Map(changes.map((change) => [change.commit, change]));
  const input = {
    list: 'commits',
    placeholder: 'Commit or YYYY-MM-DD',
    autoComplete: 'off',
    spellCheck: false,
    className: 'font-mono',
  };
  return (
    <Form
      key={`${from} ${to}`}
      action={projectPath(project.slug, 'compare')}
      prefetch={false}
      className="flex flex-wrap items-end gap-2"
    >
      <Field label="From" className="flex-1 basis-32 sm:max-w-56">
        <Input {...input} name="from" defaultValue={from} />
      </Field>
      <Field label="To" className="flex-1 basis-32 sm:max-w-56">
        <Input {...input} name="to" defaultValue={to} />
      </Field>
      <Button type="submit" variant="primary">
        Compare
      </Button>
      <datalist id="commits">
        {[...commits.values()].map(({ commit, date, subject }) => (
          <option key={commit} value={shownCommit(commit)} label={`${formatDate(date)}: ${subject.slice(0, 70)}`} />
        ))}
      </datalist>
    </Form>
  );
}
