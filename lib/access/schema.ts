// People, invitations and tokens, as the store keeps them and the API shows them.
import { z } from 'zod';
import { ROLES, TOKEN_SCOPES } from './roles';

export const roleSchema = z.enum(ROLES);

export const personSchema = z.object({ id: z.string(), name: z.string(), email: z.string(), role: roleSchema });
export type Person = z.infer<typeof personSchema>;

export const invitationSchema = z.object({
  id: z.int(),
  email: z.string(),
  role: roleSchema,
  expiresAt: z.iso.datetime(),
  expired: z.boolean(),
});
export type Invitation = z.infer<typeof invitationSchema>;

export const tokenSchema = z.object({
  id: z.int(),
  name: z.string(),
  scope: z.enum(TOKEN_SCOPES),
  hint: z.string().describe("The token's last four characters"),
  createdBy: z.string(),
  createdAt: z.iso.datetime(),
  lastUsedAt: z.iso.datetime().nullable(),
});
export type Token = z.infer<typeof tokenSchema>;
