'use client';
import { KeyRound, Upload } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '@/app/_ui/api';
import { Button } from '@/app/_ui/button';
import { CodeBlock } from '@/app/_ui/code-block';
import { EmptyState } from '@/app/_ui/empty-state';
import { useAction } from '@/app/_ui/use-action';
import { useBrowserValue } from '@/app/_ui/use-browser-value';

interface CiSetupProps {
  slug: string;
  needsToken: boolean;
  canMakeToken: boolean;
}

export function CiSetup({ slug, needsToken, canMakeToken }: CiSetupProps): ReactNode {
  const origin = useBrowserValue(() => location.origin, '');
  const [token, setToken] = useState<string | null>(null);
  const { run, busy } = useAction();

  async function makeToken(): Promise<void> {
    const made = await api<{ token: string }>('POST', `/api/v1/projects/${slug}/tokens`, {
      name: 'CI',
      scope: 'upload',
    });
    setToken(made.token);
  }

  const commands = [
    `export SHIMBOARD_URL=${origin}`,
    `export SHIMBOARD_PROJECT=${slug}`,
    ...(needsToken ? [`export SHIMBOARD_TOKEN=${token ?? 'your-upload-token'}`] : []),
    'shimboard scan --upload',
  ];
  return (
    <EmptyState
      icon={Upload}
      title="Waiting for the first scan"
      description="Run this in a checkout with its full history, then have CI run it on every push. This page updates when the scan arrives."
    >
      <CodeBlock code={commands.join('\n')} label="commands" />
      {token && <p className="text-muted">Keep the token as a CI secret now. It is not shown again.</p>}
      {needsToken && !canMakeToken && <p className="text-muted">An admin can create the upload token.</p>}
      {needsToken && canMakeToken && !token && (
        <Button icon={KeyRound} busy={busy} onClick={() => run(makeToken)}>
          Create an upload token
        </Button>
      )}
    </EmptyState>
  );
}
