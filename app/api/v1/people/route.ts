import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { invitationSchema, personSchema } from '@/lib/access/schema';
import { listInvitations } from '@/lib/store/access/invitations';
import { listPeople } from '@/lib/store/access/people';

export const GET = route(
  {
    permission: 'people:manage',
    summary: 'List the people who can sign in, and those invited',
    response: z.object({ people: z.array(personSchema), invitations: z.array(invitationSchema) }),
  },
  async () => ({ people: await listPeople(), invitations: await listInvitations() }),
);
