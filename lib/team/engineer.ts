import { z } from 'zod';

const blankAsNull = (text: string | null): string | null => text || null;

export const engineerInputSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1, 'An engineer needs a name')
    .max(100)
    .regex(/^\P{Cc}*$/u, 'A name is one line of text'),
  email: z
    .string()
    .trim()
    .max(254)
    .regex(/^([^\s@]+@[^\s@]+)?$/, 'That is not an email address')
    .nullable()
    .default(null)
    .transform(blankAsNull),
  handle: z
    .string()
    .trim()
    .max(100)
    .regex(/^(@?[\w./-]+)?$/, 'A handle looks like @name or @org/team')
    .nullable()
    .default(null)
    .transform((handle) => blankAsNull(handle?.replace(/^@/, '') ?? null))
    .describe('Their name in CODEOWNERS'),
});

export const engineerSchema = z.object({
  id: z.int(),
  name: z.string(),
  email: z.string().nullable(),
  handle: z.string().nullable(),
  version: z.int(),
});

export type Person = z.infer<typeof engineerInputSchema>;
export type Engineer = z.infer<typeof engineerSchema>;

/** Who is making a change. `id` is their account, and null where there is no sign-in. */
export interface Editor {
  id: string | null;
  name: string;
  admin: boolean;
}
