import { z } from 'zod';
import { route } from '@/app/api/_lib/route';
import { roleSchema } from '@/lib/access/schema';
import { removePerson, setRole } from '@/lib/store/access/people';

const params = z.object({ id: z.string() });

export const PATCH = route(
  {
    permission: 'people:manage',
    summary: "Change a person's role",
    params,
    body: z.object({ role: roleSchema }),
    status: 204,
  },
  ({ params, body }) => setRole(params.id, body.role),
);

export const DELETE = route(
  { permission: 'people:manage', summary: "Remove a person's account", params, status: 204 },
  ({ params }) => removePerson(params.id),
);
