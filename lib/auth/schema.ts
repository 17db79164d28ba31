import { z } from 'zod';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './password-length';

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

export const providerSchema = z.enum(['github', 'oidc']);
export type ProviderId = z.infer<typeof providerSchema>;

export const rowIdSchema = z.object({ id: z.coerce.number().pipe(z.int32().positive()) });
