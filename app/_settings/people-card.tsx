import { Mail, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar } from '@/app/_ui/avatar';
import { Badge } from '@/app/_ui/badge';
import { Card } from '@/app/_ui/card';
import { CodeBlock } from '@/app/_ui/code-block';
import { EmptyState } from '@/app/_ui/empty-state';
import { Time } from '@/app/_ui/time';
import type { Actor } from '@/lib/auth/actor';
import { listInvitations } from '@/lib/store/access/invitations';
import { listPeople } from '@/lib/store/access/people';
import { ConfirmDelete } from './confirm-delete';
import { Invite } from './invite';
import { RoleSelect } from './role-select';
import { Row } from './row';

export async function PeopleCard({ actor }: { actor: Actor }): Promise<ReactNode> {
  if (actor.kind !== 'user') {
    return (
      <Card id="people" flush title="People">
        <EmptyState
          icon={Users}
          title="Only this machine can open the dashboard"
          description="To share it, listen on another address. That turns sign-in on and prints a link for the first admin."
        >
          <CodeBlock code="shimboard serve --host 0.0.0.0" label="command" />
        </EmptyState>
      </Card>
    );
  }
  const [people, invitations] = await Promise.all([listPeople(), listInvitations()]);
  return (
    <Card
      id="people"
      flush
      title="People"
      description="A role holds for every project. Engineers need no account to be assigned packages."
      actions={<Invite />}
    >
      <ul aria-label="People" className="divide-y">
        {people.map((person) => (
          <Row
            key={person.id}
            icon={<Avatar name={person.name} size="md" />}
            title={
              <>
                {person.name} {person.id === actor.id && <Badge>you</Badge>}
              </>
            }
            detail={person.email}
          >
            <RoleSelect person={person} />
            <ConfirmDelete
              verb="Remove"
              what={person.name}
              consequence="They are signed out and cannot sign in again. Their assignments, decisions and comments stay."
              path={`/api/v1/people/${person.id}`}
            />
          </Row>
        ))}
        {invitations.map(({ id, email, role, expiresAt, expired }) => (
          <Row
            key={id}
            icon={<Mail size={14} />}
            title={
              <>
                {email} <Badge tone={expired ? 'warning' : 'info'}>{expired ? 'expired' : 'invited'}</Badge>
              </>
            }
            detail={
              expired ? (
                'Invite them again for a new link'
              ) : (
                <>
                  As {role}, until <Time date={expiresAt} />
                </>
              )
            }
          >
            <ConfirmDelete
              verb="Withdraw"
              what={`the invitation to ${email}`}
              consequence="Its link stops working."
              path={`/api/v1/invitations/${id}`}
            />
          </Row>
        ))}
      </ul>
    </Card>
  );
}
