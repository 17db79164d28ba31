import { headers } from 'next/headers';
import type { Actor } from '@/lib/auth/actor';
import type { Engineer } from '@/lib/team/engineer';
import { findPerson } from '@/lib/team/same-person';
import { chosenEngineer } from './me-cookie';

/** Whose packages are "mine": the engineer that the visitor chose, else the one with their email or name. */
export async function currentEngineer(slug: string, engineers: Engineer[], actor: Actor): Promise<Engineer | null> {
  return chosenEngineer(slug, engineers, await headers()) ?? findPerson(engineers, actor) ?? null;
}
