import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { EmptyState } from '@/app/_ui/empty-state';
import { Time } from '@/app/_ui/time';
import { isSignInOn } from '@/lib/auth/runtime';
import { listTokens } from '@/lib/store/access/tokens';
import { ConfirmDelete } from './confirm-delete';
import { NewToken } from './new-token';
import { Row } from './row';

export async function TokensCard({
  project,
  origin,
}: {
  project: { id: number; slug: string };
  origin: string;
}): Promise<ReactNode> {
  const tokens = await listTokens(project.id);
  return (
    <Card
      id="tokens"
      flush
      title="API tokens"
      description="For CI and scripts. Each works for this project only."
      actions={<NewToken slug={project.slug} origin={origin} />}
    >
      {tokens.length === 0 ? (
        <EmptyState
          icon={KeyRound}
          title="No tokens yet"
          description={
            isSignInOn()
              ? 'Create an upload token, and CI can send scans and bundle timings.'
              : 'Sign-in is off, so commands on this machine need none. Create one when you share the dashboard.'
          }
        />
      ) : (
        <ul aria-label="API tokens" className="divide-y">
          {tokens.map(({ id, name, scope, hint, createdBy, createdAt, lastUsedAt }) => (
            <Row
              key={id}
              icon={<KeyRound size={14} />}
              title={
                <>
                  {name} <Badge tone={scope === 'upload' ? 'accent' : 'neutral'}>{scope}</Badge>
                </>
              }
              detail={
                <>
                  Ends in <code>{hint}</code> · made by {createdBy} on <Time date={createdAt} /> ·{' '}
                  {lastUsedAt ? (
                    <>
                      used <Time date={lastUsedAt} relative />
                    </>
                  ) : (
                    'never used'
                  )}
                </>
              }
            >
              <ConfirmDelete
                verb="Revoke"
                what={name}
                consequence="Whatever uses this token is refused from now on."
                path={`/api/v1/projects/${project.slug}/tokens/${id}`}
              />
            </Row>
          ))}
        </ul>
      )}
    </Card>
  );
}
