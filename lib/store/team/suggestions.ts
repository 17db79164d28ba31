import { database, type Queryable } from '@/lib/store/database/client';
import type { Engineer } from '@/lib/team/engineer';
import type { Author } from '@/lib/team/owners/authors';
import type { Candidate, OwnerSuggestion } from '@/lib/team/owners/schema';
import { findPerson } from '@/lib/team/same-person';
import { listEngineers } from './engineers';

/** The repository's authors, those with the latest commits first. */
export function listAuthors(projectId: number, db: Queryable = database()): Promise<Author[]> {
  return db.gitAuthor.findMany({
    where: { projectId },
    omit: { id: true, projectId: true },
    orderBy: [{ lastCommitAt: 'desc' }, { id: 'asc' }],
  });
}

export async function listCandidates(projectId: number): Promise<Candidate[]> {
  const engineers = await listEngineers(projectId);
  return (await listAuthors(projectId))
    .filter((author) => !findPerson(engineers, author))
    .map((author) => ({ ...author, lastCommitAt: author.lastCommitAt.toISOString() }));
}

/** Suggested owners by package, best first, each matched to an engineer where they are on the team. */
export async function listSuggestions(
  projectId: number,
  engineers: Engineer[],
  packageNames?: string[],
): Promise<Map<string, OwnerSuggestion[]>> {
  const rows = await database().ownerSuggestion.findMany({
    where: { projectId, packageName: { in: packageNames } },
    orderBy: { id: 'asc' },
  });
  const suggestions = new Map<string, OwnerSuggestion[]>();
  for (const { packageName, name, email, handle, reason } of rows) {
    const engineer = findPerson(engineers, { name, email, handle });
    const suggestion = { name: engineer?.name ?? name, email, handle, reason, engineerId: engineer?.id ?? null };
    const earlier = suggestions.get(packageName) ?? [];
    if (!earlier.some((each) => each.name === suggestion.name)) suggestions.set(packageName, [...earlier, suggestion]);
  }
  return suggestions;
}
