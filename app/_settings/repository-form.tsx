'use client';
import type { ReactNode } from 'react';
import { Form } from '@/app/_access/form';
import { api } from '@/app/_ui/api';
import { Field, Input } from '@/app/_ui/field';
import { toast } from '@/app/_ui/toast';
import type { ShownSettings } from '@/lib/store/project-settings';

type Name = 'name' | 'repository' | 'branch' | 'baseline' | 'webUrl';

interface RepositoryFormProps {
  slug: string;
  settings: ShownSettings;
}

export function RepositoryForm({ slug, settings }: RepositoryFormProps): ReactNode {
  const save = async (fields: Record<string, string>, form: HTMLFormElement): Promise<void> => {
    // Only what changed is sent: the URL is shown without its credentials, and another admin may be editing too.
    const changes = Object.entries(fields)
      .map(([name, value]) => [name, value.trim() || null] as const)
      .filter(([name, value]) => value !== settings[name as Name]);
    if (changes.length) await api('PATCH', `/api/v1/projects/${slug}`, Object.fromEntries(changes));
    // The field would go on showing a credential that was typed into an otherwise unchanged URL.
    const typed = form.elements.namedItem('repository');
    if (typed instanceof HTMLInputElement) typed.value = typed.defaultValue;
    toast('Settings saved.');
  };
  // The key swaps what was typed for what was stored.
  const input = (name: Name, placeholder?: string): ReactNode => (
    <Input
      key={settings[name]}
      name={name}
      defaultValue={settings[name] ?? ''}
      placeholder={placeholder}
      required={!placeholder}
      autoComplete="off"
      spellCheck={false}
    />
  );
  return (
    <Form place="card" label="Save" onSubmit={save}>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Project name">{input('name')}</Field>
        <Field label="Web page" hint="On GitHub, GitLab or Bitbucket, for links to lines and commits.">
          {input('webUrl', 'From the origin remote')}
        </Field>
        {settings.source === 'ci' && (
          <>
            <Field label="Branch" hint="Scans uploaded from other branches are not stored.">
              {input('branch', 'The main branch among the uploads')}
            </Field>
            <Field
              label="Path or git URL"
              hint="Optional. The server then scans it too, which adds every commit to the history, git authors and suggested owners."
              className="sm:col-span-2"
            >
              {input('repository', 'None')}
            </Field>
          </>
        )}
        {(settings.source === 'path' || settings.source === 'url') && (
          <>
            <Field
              label="Path or git URL"
              hint={
                settings.hasCredentials
                  ? 'Its credentials are stored and not shown. To change them, give the whole URL again.'
                  : 'Credentials in a URL are stored, and never shown again.'
              }
              className="sm:col-span-2"
            >
              {input('repository')}
            </Field>
            <Field label="Branch" hint="Scanned again whenever it moves.">
              {input('branch', settings.source === 'path' ? 'The folder as it is on disk' : 'The default branch')}
            </Field>
            <Field label="Baseline" hint="The commit, tag or branch that the migration starts from.">
              {input('baseline', 'The commit before Expo was added')}
            </Field>
          </>
        )}
      </div>
    </Form>
  );
}
