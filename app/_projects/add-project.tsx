'use client';
import { FlaskConical } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { Card } from '@/app/_ui/card';
import { Field, FormError, Input } from '@/app/_ui/field';
import { projectPath } from '@/app/_ui/paths';

interface Creation {
  create: (body: object) => Promise<void>;
  submit: (event: SubmitEvent<HTMLFormElement>) => void;
  /** Stays on after a success, until the project's page takes over. */
  busy: boolean;
  error: string | null;
}

function useCreation(): Creation {
  const router = useRouter();
  const [state, setState] = useState<Pick<Creation, 'busy' | 'error'>>({ busy: false, error: null });

  async function create(body: object): Promise<void> {
    setState({ busy: true, error: null });
    try {
      const { slug } = await api<{ slug: string }>('POST', '/api/v1/projects', body);
      router.push(projectPath(slug));
    } catch (error) {
      setState({ busy: false, error: (error as Error).message });
    }
  }

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const fields = [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value).trim()]);
    void create(Object.fromEntries(fields.filter(([, value]) => value)));
  }
  return { ...state, create, submit };
}

const NOT_BLANK = { required: true, pattern: '.*\\S.*' };
const VERBATIM = { autoComplete: 'off', autoCapitalize: 'off', spellCheck: false };

function RepositoryCard(): ReactNode {
  const { submit, busy, error } = useCreation();
  return (
    <Card
      title="Add a repository"
      description="Shimboard reads it without installing, running or changing anything."
      className="sm:col-span-2"
    >
      <form method="post" onSubmit={submit} className="grid gap-3">
        <div className="flex flex-wrap items-end gap-2">
          <Field label="Folder on the server, or git URL" className="flex-1 basis-72">
            <Input
              name="repository"
              placeholder="https://github.com/your-team/your-app.git"
              {...NOT_BLANK}
              {...VERBATIM}
            />
          </Field>
          <Button type="submit" variant="primary" busy={busy}>
            Add and scan
          </Button>
        </div>
        <details>
          <summary className="w-fit rounded-sm text-muted hover:text-fg">More options</summary>
          <div className="mt-3 grid gap-3 sm:grid-cols-3">
            <Field label="Name" hint="By default, the repository’s.">
              <Input name="name" autoComplete="off" />
            </Field>
            <Field label="Branch" hint="By default, its current one.">
              <Input name="branch" {...VERBATIM} />
            </Field>
            <Field label="Baseline" hint="By default, the commit before Expo came in.">
              <Input name="baseline" {...VERBATIM} />
            </Field>
          </div>
        </details>
        <FormError>{error}</FormError>
      </form>
    </Card>
  );
}

function SampleCard(): ReactNode {
  const { create, busy, error } = useCreation();
  return (
    <Card
      title="Look around first"
      description="A generated app, months into its move, with every status in it. The real scanner reads it."
      className="grid content-between"
    >
      <div className="grid justify-items-start gap-3">
        <Button icon={FlaskConical} busy={busy} onClick={() => create({ sample: true })}>
          Try the sample
        </Button>
        <FormError>{error}</FormError>
      </div>
    </Card>
  );
}

function CiCard(): ReactNode {
  const { submit, busy, error } = useCreation();
  return (
    <Card
      title="Feed it from CI"
      description="For code that this server should not see. CI uploads names, paths and line numbers only."
      className="grid content-between"
    >
      <form method="post" onSubmit={submit} className="grid gap-3">
        <div className="flex gap-2">
          <Input name="name" aria-label="Project name" placeholder="Project name" autoComplete="off" {...NOT_BLANK} />
          <Button type="submit" busy={busy}>
            Create for CI
          </Button>
        </div>
        <FormError>{error}</FormError>
      </form>
    </Card>
  );
}

export function AddProject(): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <RepositoryCard />
      <SampleCard />
      <CiCard />
    </div>
  );
}
