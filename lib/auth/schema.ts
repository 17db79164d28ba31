import { z } from 'zod';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './password-length';
import { ROLES, TOKEN_SCOPES } from './actor';

export const emailSchema = z.string().trim().toLowerCase().max(254).check(z.email('Not an email address'));

export const nameSchema = z
  .string()
  .trim()
  .min(1, 'Give a name')
  .max(80)
  .regex(/^\P{Cc}*$/u, 'A name is one line of text');

export const newPasswordSchema = z
  .string()
  .min(MIN_PASSWORD_LENGTH, `A password needs at least ${MIN_PASSWORD_LENGTH} characters`)
  .max(MAX_PASSWORD_LENGTH, `A password takes at most ${MAX_PASSWORD_LENGTH} characters`);

export const passwordSchema = z.string().min(1, 'Give the password').max(MAX_PASSWORD_LENGTH);

export const roleSchema = z.enum(ROLES);

export const providerSchema = z.enum(['github', 'oidc']);
export type ProviderId = z.infer<typeof providerSchema>;

export const rowIdSchema = z.object({ id: z.coerce.number().pipe(z.int32().positive()) });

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
