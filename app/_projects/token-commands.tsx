'use client';
import { KeyRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { CodeBlock } from '@/app/_ui/code-block';
import { useAction } from '@/app/_ui/use-action';

interface TokenCommandsProps {
  slug: string;
  /** The lines before the token's. */
  settings: string;
  command: string;
  canMake: boolean;
}

export function TokenCommands({ slug, settings, command, canMake }: TokenCommandsProps): ReactNode {
  const [token, setToken] = useState<string | null>(null);
  const { run, busy } = useAction();

  async function makeToken(): Promise<void> {
    const made = await api<{ token: string }>('POST', `/api/v1/projects/${slug}/tokens`, {
      name: 'CI',
      scope: 'upload',
    });
    setToken(made.token);
  }

  return (
    <>
      <CodeBlock
        code={[settings, `export SHIMBOARD_TOKEN=${token ?? 'your-upload-token'}`, command].join('\n')}
        label="commands"
      />
      {token && <p className="text-muted">Keep the token as a CI secret now. It is not shown again.</p>}
      {!canMake && <p className="text-muted">An admin can create the upload token.</p>}
      {canMake && !token && (
        <Button icon={KeyRound} busy={busy} onClick={() => run(makeToken)}>
          Create an upload token
        </Button>
      )}
    </>
  );
}
