import { z } from 'zod';
import { engineerSchema } from '../engineer';

const personSchema = engineerSchema.pick({ name: true, email: true, handle: true });

export const ownerSuggestionSchema = personSchema.extend({
  reason: z.string(),
  engineerId: z.int().nullable().describe('Null when they are not on the team yet'),
});

export const candidateSchema = personSchema.extend({ commits: z.int(), lastCommitAt: z.iso.datetime() });

export type OwnerSuggestion = z.infer<typeof ownerSuggestionSchema>;
/** A git author who is not on the team yet. */
export type Candidate = z.infer<typeof candidateSchema>;
